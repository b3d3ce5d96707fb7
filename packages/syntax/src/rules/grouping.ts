// `1,000` in a list is two values. It is read so, since `021,031` may be meant, but gets a warning.
import type { SourceText, Span } from '../reading/source-text.js';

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
