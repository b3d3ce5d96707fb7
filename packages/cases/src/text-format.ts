// Tells JSON Lines from CSV by the first lines of a file, and finds the header and the delimiter.
import { HeaderSearch, MAX_PREAMBLE, type Cuts } from './header.js';
import { isBlank, type Lines } from './lines.js';
import { tidy, type Names } from './names.js';
import { Records } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];

function delimitersOf(texts: readonly string[]): readonly string[] {
  const first = texts.find((text) => !isBlank(text)) ?? '';
  const named = /^"?sep=([,;\t|])/i.exec(first.trimStart())?.[1];
  return named ? [named] : DELIMITERS;
}

/** The records of each line, up to the first that some delimiter leaves open. */
function cutsOf(lines: Lines, isWhole: boolean): Cuts[] {
  const readings = delimitersOf(lines.texts).map((delimiter) => {
    const records = new Records(delimiter);
    const byLine = new Map(records.push(lines, isWhole).map((record) => [record.line, record]));
    return { delimiter, byLine, end: records.openLine ?? Infinity };
  });
  const end = Math.min(...readings.map((reading) => reading.end));
  return lines.texts.slice(0, end - lines.first).map((_, at) => {
    const cuts = readings.flatMap(({ delimiter, byLine }) => {
      const record = byLine.get(lines.first + at);
      return record ? [[delimiter, record] as const] : [];
    });
    return new Map(cuts);
  });
}

/**
 * The search that found a header, `json`, or `unknown`. Nothing, if it is too early to say: lines are
 * taken from the top, so how many have arrived makes no other difference.
 */
export function formatOf(
  { first, texts }: Lines,
  names: Names,
  isLast: boolean,
): HeaderSearch | 'json' | 'unknown' | undefined {
  const filled = texts.flatMap((text, at) => (isBlank(text) ? [] : [at]));
  if (filled.length === 0) return undefined;
  if (tidy(texts[filled[0]!]!).startsWith('{')) return 'json';
  const isWhole = isLast || filled.length >= MAX_PREAMBLE;
  const preamble = { first, texts: texts.slice(0, filled.slice(0, MAX_PREAMBLE).at(-1)! + 1) };
  const search = new HeaderSearch(names);
  for (const [at, cuts] of cutsOf(preamble, isWhole).entries()) {
    const { header } = search;
    const text = tidy(texts[at]!);
    if (!header && cuts.size > 0 && text.startsWith('{')) return 'json';
    search.take(cuts);
    if (search.isSettled) return search;
    if (header && cuts.has(header.delimiter) && /^\{ *"/.test(text)) return 'json';
  }
  if (!isWhole) return undefined;
  return search.header ? search : 'unknown';
}
