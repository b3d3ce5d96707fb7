// Dates are written YYYY-MM-DD, and counted in days.
const MS_PER_DAY = 86_400_000;
const DAYS_PER_YEAR = 365.2425;
/** 0000-03-01. */
const FIRST_MARCH = -719_468;
const ZERO = '0'.charCodeAt(0);
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The date of a day that is counted from 1970-01-01. */
export function dateOf(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** 1 March of a year. Counted from there, a leap day comes last, and every other date has one place. */
function startOf(year: number): number {
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return FIRST_MARCH + 365 * year + leapDays;
}

/** The year of the latest 1 March. No year starts more than two days from where its mean length would put it. */
function yearOf(day: number): number {
  const year = Math.floor((day - FIRST_MARCH + 2) / DAYS_PER_YEAR);
  return startOf(year) > day ? year - 1 : year;
}

/** The number of two digits, or NaN. */
function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : NaN;
}

/** The day of a date, or nothing if the calendar has no such date. */
export function dayOf(date: string): number | undefined {
  if (date.length !== 10 || date[4] !== '-' || date[7] !== '-') return undefined;
  const year = 100 * pairAt(date, 0) + pairAt(date, 2);
  const month = pairAt(date, 5);
  const day = pairAt(date, 8);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 && isLeap ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
  if (!(year >= 0 && day >= 1 && day <= length)) return undefined;
  const fromMarch = (month + 9) % 12;
  return startOf(month < 3 ? year - 1 : year) + Math.floor((153 * fromMarch + 2) / 5) + day - 1;
}

/** Whole years from one day to another, rounded down. 29 February comes round on 1 March. */
export function yearsBetween(from: number, to: number): number {
  const first = yearOf(from);
  const last = yearOf(to);
  const isEarly = to - startOf(last) < from - startOf(first);
  return last - first - Number(isEarly);
}
