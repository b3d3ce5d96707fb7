// Dates are written YYYY-MM-DD, and counted in days.
const MS_PER_DAY = 86_400_000;

/** The date of a day that is counted from 1970-01-01. */
export function dateOf(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** The day of a date, or nothing if the calendar has no such date. */
export function dayOf(date: string): number | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(date)) return undefined;
  const day = Date.parse(date) / MS_PER_DAY;
  if (Number.isNaN(day)) return undefined;
  const isRolledOver = new Date(day * MS_PER_DAY).getUTCDate() !== Number(date.slice(8));
  return isRolledOver ? undefined : day;
}
