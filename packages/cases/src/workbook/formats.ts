// Only the format of a cell says whether its number is a date, a percentage or a code such as 02134.
import {
  format,
  getFormatFromId,
  isDateFormat,
  isValidFormat,
  TOKEN_DATETIME,
  TOKEN_GENERAL,
  TOKEN_HASH,
  TOKEN_PERCENT,
  TOKEN_QMARK,
  TOKEN_ZERO,
  tokenize,
} from 'numfmt';
import { toSheetDigits } from '../numbers.js';
import type { TypedCell } from '../record.js';
import { dateText } from './serial-dates.js';

export interface Format {
  readonly isDate: boolean;
  readonly hasPercentSign: boolean;
  /** Nothing, if it shows just the number, or if no spreadsheet's rules say what it shows. */
  readonly code: string | undefined;
}

export const GENERAL: Format = { isDate: false, hasPercentSign: false, code: undefined };

/** The ranges of built-in formats that show dates or times, in ECMA-376. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

const OF_A_NUMBER = [TOKEN_ZERO, TOKEN_HASH, TOKEN_QMARK, TOKEN_GENERAL];

type Token = ReturnType<typeof tokenize>[number];

/**
 * Some programs write a unit with no quotes, as in `0.0 km`, or their own word for General. The letters
 * of those look like parts of a date. A real date has no place for a digit, and has a year or a month.
 */
function isDate(code: string, tokens: readonly Token[]): boolean {
  if (tokens.some(({ type }) => type === TOKEN_GENERAL)) return false;
  if (isValidFormat(code)) return isDateFormat(code);
  if (tokens.some(({ type }) => OF_A_NUMBER.includes(type))) return false;
  return tokens.some(({ type, raw }) => type === TOKEN_DATETIME && /^(?:yy|m)/i.test(raw));
}

/** @param defined - What the workbook defines it as, if it is not built in. */
export function formatOf(id: number, defined: string | undefined): Format {
  const isBuiltInDate = DATE_IDS.some(([first, last]) => first <= id && id <= last);
  if (defined === undefined && isBuiltInDate) return { ...GENERAL, isDate: true };
  const code = defined ?? getFormatFromId(id) ?? '';
  if (/^(?:general|@|)$/i.test(code)) return GENERAL;
  const tokens = tokenize(code);
  return {
    isDate: isDate(code, tokens),
    hasPercentSign: tokens.some(({ type }) => type === TOKEN_PERCENT),
    code: isValidFormat(code) && !isDateFormat(code) ? code : undefined,
  };
}

export function numberCell(
  stored: number,
  { isDate, hasPercentSign, code }: Format,
  isFrom1904: boolean,
): TypedCell {
  if (isDate) {
    const text = dateText(stored, isFrom1904) ?? 'a time, or a day before March 1900';
    return { kind: 'date', text };
  }
  const number = toSheetDigits(stored);
  const text = String(number);
  const shown = (): string =>
    code === undefined ? text : format(code, number, { nbsp: false }).trim();
  // A format has sections, and the one for this number may lack the sign.
  const isPercentage = hasPercentSign && (code === undefined || shown().includes('%'));
  return { kind: 'number', number, text, isPercentage, shown };
}
