// Numbers as people and spreadsheets write them.
import { exactOf, Rational } from '@klm/numbers';
import type { Exact } from '@klm/numbers';

export type Mark = 'point' | 'comma';

const SHAPES = {
  point: /^[+-]?(?:\d+|\d{1,3}(?:[ ,'’]\d{3})+|(?=\.))(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d+|\d{1,3}(?:[ .'’]\d{3})+|(?=,))(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** A text as plain digits with a point, if it is a number under one decimal mark. */
function valueWith(mark: Mark, text: string): string | undefined {
  const grouping = mark === 'point' ? /[ ,'’]/g : /[ .'’]/g;
  const groupsAfterZero = /^[+-]?0/.test(text) && text.search(grouping) >= 0;
  if (!SHAPES[mark].test(text) || groupsAfterZero) return undefined;
  return text.replace(grouping, '').replace(',', '.');
}

function plain(written: string): string {
  return written.replace(/[０-９]/g, (digit) => digit.normalize('NFKC')).replace(/^[−–]/, '-');
}

/** What a text is worth under each decimal mark. */
export function valuesOf(written: string): Record<Mark, number | undefined> {
  const text = plain(written);
  const [point, comma] = [valueWith('point', text), valueWith('comma', text)];
  return {
    point: point === undefined ? point : Number(point),
    comma: comma === undefined ? comma : Number(comma),
  };
}

/** A text that has been read as a double, with any further digits that it has. Throws past the limit on digits. */
export function withAllDigits(written: string, double: number): Exact {
  const readings = (['point', 'comma'] as const).map((mark) => valueWith(mark, plain(written)));
  const digits = readings.find((one) => one !== undefined && Number(one) === double)!;
  return Number.isFinite(double) ? exactOf(Rational.parse(digits)) : double;
}

/** The significant digits that a spreadsheet works to. Any further ones are the noise of binary sums. */
export const SHEET_DIGITS = 15;

export function toSheetDigits(number: number): number {
  return Number(number.toPrecision(SHEET_DIGITS));
}
