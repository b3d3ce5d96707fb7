// `1,000` in a list is two values. It is read so, since `021,031` may be meant, but gets a warning.
import { Fault, type SourceText, type Span } from '../text/source-text.js';

export const GROUPING_ADVICE =
  'Write a number with no grouping, as in 1000, and put a space after a comma that parts two values.';

/** The first two values of a list that look like one number with grouped digits. */
export function groupingAmong(values: readonly Span[], source: SourceText): Span | undefined {
  for (const [at, value] of values.slice(1).entries()) {
    const both = { ...values[at]!, stop: value.stop };
    if (/^[-−]?\d+,\d{3}(?:\.\d+)?$/.test(source.slice(both))) return both;
  }
  return undefined;
}

export function warnOfGrouping(values: readonly Span[], source: SourceText): void {
  const span = groupingAmong(values, source);
  if (!span) return;
  const message = `This is read as two values, ${source.slice(span).replace(',', ' and ')}.`;
  source.warn('two-readings', span, `${message} ${GROUPING_ADVICE}`);
}

/** In a call the slip would be silent: `min(pay, 50,000)` would be 0. */
export function refuseGrouping(commas: readonly Span[], { text }: SourceText): void {
  const comma = commas.find(({ start }) =>
    /^\d,\d{3}(?!\d)/.test(text.slice(start - 1, start + 5)),
  );
  if (comma) throw new Fault(comma, GROUPING_ADVICE);
}

/** `min(a, 12,50)` has three operands. With two, such a comma is plainly the one between them. */
export function warnOfDecimalComma(commas: readonly Span[], source: SourceText): void {
  if (commas.length < 2) return;
  const comma = commas.find(({ start }) => /^\d,\d$/.test(source.text.slice(start - 1, start + 2)));
  if (!comma) return;
  const message =
    'This comma parts two numbers. For a decimal, write a point, as in 12.50. Otherwise put a space after it.';
  source.warn('two-readings', comma, message);
}
