// A workbook keeps a date as a number of days.
import { dateOf } from '@klm/numbers';

/** 1899-12-30 and 1904-01-01, in days from 1970. */
const [START_1900, START_1904] = [-25_569, -24_107];
/** Excel counts a 29 February 1900, and other programs do not, so they disagree on earlier days. */
const FIRST_AGREED = 61;
const LAST_DAY = 2_932_896;
const SECONDS_PER_DAY = 86_400;

export function dateText(days: number, isFrom1904: boolean): string | undefined {
  const seconds = Math.round(days * SECONDS_PER_DAY);
  const whole = Math.floor(seconds / SECONDS_PER_DAY);
  const day = whole + (isFrom1904 ? START_1904 : START_1900);
  if ((!isFrom1904 && whole < FIRST_AGREED) || whole < 0 || day > LAST_DAY) return undefined;
  const time = new Date(1000 * (seconds % SECONDS_PER_DAY)).toISOString().slice(11, 19);
  return time === '00:00:00' ? dateOf(day) : `${dateOf(day)} ${time}`;
}
