// Dates are written YYYY-MM-DD, and counted in days.
const MS_PER_DAY = 86_400_000;
/** The calendar repeats itself after 400 years. */
const DAYS_PER_CYCLE = 146_097;
const ZERO = '0'.charCodeAt(0);
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The date of a day that is counted from 1970-01-01. */
export function dateOf(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** The day of a date, or nothing if the calendar has no such date. */
export function dayOf(date: string): number | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(date)) return undefined;
  const digitAt = (at: number): number => date.charCodeAt(at) - ZERO;
  const pairAt = (at: number): number => 10 * digitAt(at) + digitAt(at + 1);
  const year = 100 * pairAt(0) + pairAt(2);
  const month = pairAt(5);
  const day = pairAt(8);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 && isLeap ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
  if (day < 1 || day > length) return undefined;
  // Date.UTC takes a year below 100 for one of the 1900s.
  return Date.UTC(year + 400, month - 1, day) / MS_PER_DAY - DAYS_PER_CYCLE;
}

/** Whole years from one day to another, rounded down. 29 February comes round on 1 March. */
export function yearsBetween(from: number, to: number): number {
  const start = new Date(from * MS_PER_DAY);
  const end = new Date(to * MS_PER_DAY);
  const months = end.getUTCMonth() - start.getUTCMonth();
  const isEarly = months < 0 || (months === 0 && end.getUTCDate() < start.getUTCDate());
  return end.getUTCFullYear() - start.getUTCFullYear() - Number(isEarly);
}
