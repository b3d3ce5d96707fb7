// Values as people and spreadsheets write them. What could be read in two ways is refused.
import { dayOf, quote } from '@klm/syntax/internal';
import { BadCases, type Column, type Shape } from './row.js';

export interface Habits extends Pick<Shape, 'dates' | 'decimal'> {
  /** Semicolons part the cells where the comma is the decimal sign, and the point groups digits. */
  readonly hasSemicolons?: boolean;
}

const YES = ['true', 'yes', 'y', 't', '1'];
const NO = ['false', 'no', 'n', 'f', '0'];
const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const MIDNIGHT = /(?:T|,? +)(?:0?0:00(?::00(?:[.,]0+)?)?(?: ?Z|[+-]00:?00)?|12:00(?::00)? ?AM)$/i;

function refuse({ name }: Column, text: string, problem: string): never {
  throw new BadCases(`${name}: ${quote(text)} ${problem}`);
}

function yesOrNo(text: string, column: Column): boolean {
  const word = text.toLowerCase();
  if (YES.includes(word)) return true;
  if (NO.includes(word)) return false;
  return refuse(column, text, 'is not yes or no. Leave out what is not known.');
}

const NUMBERS = {
  point: /^[+-]?(?:\d+|\d{1,3}(?:[ ,'’]\d{3})+|(?=\.))(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d+|\d{1,3}(?:[ .'’]\d{3})+|(?=,))(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** A text's value under one decimal sign, if it has one. */
function numberWith(decimal: keyof typeof NUMBERS, text: string): number | undefined {
  const grouping = decimal === 'point' ? /[ ,'’]/g : /[ .'’]/g;
  const groupsAfterZero = /^[+-]?0/.test(text) && text.search(grouping) >= 0;
  if (!NUMBERS[decimal].test(text) || groupsAfterZero) return undefined;
  return Number(text.replace(grouping, '').replace(',', '.'));
}

function numberOf(written: string, column: Column, { decimal, hasSemicolons }: Habits): number {
  if (/^-?\d+$/.test(written)) return Number(written);
  const text = written
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
    .replace(/^[−–]/, '-');
  if (decimal) {
    const problem = `is not a number with a decimal ${decimal}.`;
    return numberWith(decimal, text) ?? refuse(column, written, problem);
  }
  const withPoint = numberWith('point', text);
  const withComma = numberWith('comma', text);
  const isDisputed = withPoint !== undefined && withComma !== undefined && withPoint !== withComma;
  if (isDisputed && (hasSemicolons || text.includes(','))) {
    const problem = `is ambiguous: it may be ${withPoint} or ${withComma}.`;
    refuse(column, written, `${problem} Choose with --decimal point or --decimal comma.`);
  }
  return withPoint ?? withComma ?? refuse(column, written, 'is not a number.');
}

/** A spreadsheet writes the value 250000 of a list as it would any number: as `250,000.00`, say. */
function listed(text: string, { values = [] }: Column, { decimal }: Habits): string {
  if (!/^[+-]?\d.*[ .,'’]/.test(text) || values.includes(text)) return text;
  const readings = (decimal ? [decimal] : (['point', 'comma'] as const)).map((sign) =>
    numberWith(sign, text),
  );
  const meant = values.filter((value) => readings.includes(Number(value)));
  return meant.length === 1 ? meant[0]! : text;
}

function dateFrom(year: string, month: string, day: string): string | undefined {
  const named = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const digits = named > 0 ? String(named) : month;
  const date = `${year}-${digits.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return dayOf(date) === undefined ? undefined : date;
}

const PLAIN_DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/,
  /^(?<day>\d\d?)[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
];

function dateOf(written: string, column: Column, { dates }: Habits): string {
  const text = written.replace(MIDNIGHT, '');
  const problem = `is not a date${dates ? ` in the order ${dates}` : ''}. Write one such as 2026-01-31.`;
  for (const pattern of PLAIN_DATES) {
    const parts = pattern.exec(text)?.groups;
    if (!parts) continue;
    return dateFrom(parts.year!, parts.month!, parts.day!) ?? refuse(column, written, problem);
  }
  const [, first = '', second = '', year = ''] = /^(\d\d?)[-/](\d\d?)[-/](\d{4})$/.exec(text) ?? [];
  const dayFirst = dates === 'mdy' ? undefined : dateFrom(year, second, first);
  const monthFirst = dates === 'dmy' ? undefined : dateFrom(year, first, second);
  if (dayFirst && monthFirst && dayFirst !== monthFirst) {
    const choice = `is ambiguous: it may be ${dayFirst} or ${monthFirst}.`;
    refuse(column, written, `${choice} Choose with --dates dmy or --dates mdy.`);
  }
  return dayFirst ?? monthFirst ?? refuse(column, written, problem);
}

/** The value that some tidy text stands for in a column. Throws if it has none, or two. */
export function readCell(text: string, column: Column, habits: Habits): boolean | number | string {
  switch (column.type) {
    case 'boolean':
      return yesOrNo(text, column);
    case 'integer':
    case 'number':
      return numberOf(text, column, habits);
    case 'date':
      return dateOf(text, column, habits);
    case 'list':
      return listed(text, column, habits);
    case 'text':
      return text;
  }
}
