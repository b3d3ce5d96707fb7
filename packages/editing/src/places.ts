// The parser counts lines and columns in cleaned text. An editor counts in the text as it is.
import { LINE_END } from '@klm/syntax/internal';

/** A stretch of the editor's text, in UTF-16 units from its start. `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

const VISIBLE = /\P{Default_Ignorable_Code_Point}/gu;

const composed = (text: string): string => text.normalize('NFC');

/** For each unit of a line once it is cleaned, the stretch of the line that it comes from. */
function originsOf(line: string): Range[] {
  const clusters: { text: string; from: number; to: number }[] = [];
  for (const { 0: text, index: from } of line.matchAll(VISIBLE)) {
    const last = clusters.at(-1);
    const to = from + text.length;
    const joins = (before: string): boolean =>
      /\p{M}/u.test(text) || composed(before + text) !== composed(before) + composed(text);
    if (last && joins(last.text)) Object.assign(last, { text: last.text + text, to });
    else clusters.push({ text, from, to });
  }
  return clusters.flatMap((cluster) => Array<Range>(composed(cluster.text).length).fill(cluster));
}

export class Places {
  /** Where the text ends. DOS editors put Ctrl-Z after that. */
  readonly end: number;
  readonly #lines: Range[] = [];
  /** By line: its origins, or nothing where it is plain ASCII and cleaning moves nothing. */
  readonly #origins = new Map<number, Range[] | undefined>();

  constructor(private readonly text: string) {
    let from = 0;
    for (const { 0: end, index: to } of text.matchAll(LINE_END)) {
      this.#lines.push({ from, to });
      from = to + end.length;
    }
    this.end = text.endsWith('\x1A') ? text.length - 1 : text.length;
    this.#lines.push({ from, to: this.end });
  }

  /** A line of the parser's, counted from 1, without its end. Line 0 is taken for the first. */
  line(line: number): Range {
    return this.#lines[Math.max(0, line - 1)]!;
  }

  /** What the parser means by a line, a column and a length. It ends with the line at the latest. */
  range(line: number, column: number, length: number): Range {
    const { from, to } = this.line(line);
    const first = Math.max(0, column - 1);
    const origins = this.#originsOf(line);
    if (!origins) {
      return { from: Math.min(to, from + first), to: Math.min(to, from + first + length) };
    }
    const start = origins[first];
    if (!start) return { from: to, to };
    const last = origins[Math.min(first + length, origins.length) - 1];
    return { from: from + start.from, to: from + (length > 0 ? last!.to : start.from) };
  }

  #originsOf(line: number): Range[] | undefined {
    if (!this.#origins.has(line)) {
      const { from, to } = this.line(line);
      const text = this.text.slice(from, to);
      this.#origins.set(line, /[^\t -~]/.test(text) ? originsOf(text) : undefined);
    }
    return this.#origins.get(line);
  }
}
