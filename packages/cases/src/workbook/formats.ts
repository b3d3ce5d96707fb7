// A workbook keeps a date as a number of days, and only the format of its cell says that it is one.
import { dateOf } from '@klm/numbers';
import type { TypedCell } from '../record.js';

export interface Format {
  readonly isDate: boolean;
  /** The digits that a format such as `00000` shows, with zeros before them. */
  readonly width: number;
}

export const GENERAL: Format = { isDate: false, width: 0 };

/** The ranges of built-in formats that show dates or times, in ECMA-376. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

/** 1899-12-30 and 1904-01-01, in days from 1970. */
const [START_1900, START_1904] = [-25_569, -24_107];
/** Excel counts a 29 February 1900, and other programs do not, so they disagree on earlier days. */
const FIRST_AGREED = 61;
const LAST_DAY = 2_932_896;
const SECONDS_PER_DAY = 86_400;

/** @param code - What the workbook defines it as, if it is not built in. */
export function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined)
    return { ...GENERAL, isDate: DATE_IDS.some(([first, last]) => first <= id && id <= last) };
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  return { isDate: /[dmyhs]/i.test(signs), width: /^0+$/.test(code) ? code.length : 0 };
}

function dateText(days: number, isFrom1904: boolean): string | undefined {
  const seconds = Math.round(days * SECONDS_PER_DAY);
  const whole = Math.floor(seconds / SECONDS_PER_DAY);
  const day = whole + (isFrom1904 ? START_1904 : START_1900);
  if ((!isFrom1904 && whole < FIRST_AGREED) || whole < 0 || day > LAST_DAY) return undefined;
  const time = new Date(1000 * (seconds % SECONDS_PER_DAY)).toISOString().slice(11, 19);
  return time === '00:00:00' ? dateOf(day) : `${dateOf(day)} ${time}`;
}

export function numberCell(
  number: number,
  { isDate, width }: Format,
  isFrom1904: boolean,
): TypedCell {
  if (isDate) {
    const text = dateText(number, isFrom1904) ?? 'a time, or a day before March 1900';
    return { kind: 'date', text };
  }
  const isPadded = Number.isInteger(number) && number >= 0;
  return { kind: 'number', number, text: String(number).padStart(isPadded ? width : 0, '0') };
}
