// Dates as people and spreadsheets write them.
import { dayOf } from '@klm/numbers';
import { badCell, type Column, type Shape } from './row.js';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const MIDNIGHT = /(?:T|,? +)(?:0?0:00(?::00(?:[.,]0+)?)?(?: ?Z|[+-]00:?00)?|12:00(?::00)? ?AM)$/i;

const PLAIN = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<day>\d\d?)[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
];
const DOTTED = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/;
const SLASHED = /^(\d\d?)[-/](\d\d?)[-/](\d{4})$/;

function dateFrom(year: string, month: string, day: string): string | undefined {
  const named = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const digits = named > 0 ? String(named) : month;
  const date = `${year}-${digits.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return dayOf(date) === undefined ? undefined : date;
}

/** The dates that a text can stand for. Dotted ones are day first, unless an order is given. */
function datesIn(text: string, order: Shape['dates']): (string | undefined)[] {
  for (const pattern of PLAIN) {
    const parts = pattern.exec(text)?.groups;
    if (parts) return [dateFrom(parts.year!, parts.month!, parts.day!)];
  }
  const dotted = DOTTED.exec(text);
  const [, first, second, year] = dotted ?? SLASHED.exec(text) ?? [];
  if (year === undefined) return [];
  const dayFirst = dateFrom(year, second!, first!);
  const monthFirst = dateFrom(year, first!, second!);
  if (order === 'mdy') return [monthFirst];
  return order === 'dmy' || dotted ? [dayFirst] : [dayFirst, monthFirst];
}

export function readDate(written: string, column: Column, order: Shape['dates']): string {
  const [date, other] = new Set(datesIn(written.replace(MIDNIGHT, ''), order).filter(Boolean));
  if (other !== undefined) {
    const choice = `is ambiguous: it may be ${date} or ${other}.`;
    throw badCell(column, written, `${choice} Choose with --dates dmy or --dates mdy.`);
  }
  if (date !== undefined) return date;
  const problem = `is not a date${order ? ` in the order ${order}` : ''}.`;
  throw badCell(column, written, `${problem} Write one such as 2026-01-31.`);
}

/** The order of day and month in a date that is read without being told, unless either gives that date. */
export function orderShownBy(written: string): Shape['dates'] {
  const text = written.replace(MIDNIGHT, '');
  const [, first, second] = DOTTED.exec(text) ?? SLASHED.exec(text) ?? [];
  if (first === undefined || Number(first) === Number(second)) return undefined;
  return Number(second) > MONTHS.length ? 'mdy' : 'dmy';
}
