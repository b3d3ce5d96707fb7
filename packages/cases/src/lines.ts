import { clean } from '@klm/syntax/internal';
import { MAX_ROW, rowTooLong } from './row.js';

/** Some lines in a row, without their ends. */
export interface Lines {
  /** The number of the first. */
  readonly first: number;
  readonly texts: readonly string[];
}

const RARE_END = /[\u0085\u2028\u2029]/;
/** Inside quotes, the rare line ends are characters like any other. */
const QUOTED_OR_RARE_END = /"[^"\n]*(?:"|(?=\n)|$)|[\u0085\u2028\u2029]/g;

export const isBlank = (text: string): boolean => clean(text).trim() === '';

/** Cuts text into lines as it arrives, at every line end that a base may have. */
export class LineSplitter {
  #unfinished = '';
  #endedInReturn = false;

  /** @param next - The number of the first line. */
  constructor(private next = 1) {}

  push(piece: string, isLast: boolean): Lines {
    const fresh = this.#endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    if (piece !== '') this.#endedInReturn = piece.endsWith('\r');
    let text = fresh.replace(/\r\n?/g, '\n');
    if (RARE_END.test(text)) {
      text = this.#unfinished + text;
      text = text.replace(QUOTED_OR_RARE_END, (found) => (found[0] === '"' ? found : '\n'));
      this.#unfinished = '';
    }
    const texts = text.split('\n');
    texts[0] = this.#unfinished + texts[0]!;
    if (texts[0].length > MAX_ROW) throw rowTooLong(this.next);
    this.#unfinished = texts.pop()!;
    // DOS editors end a file with Ctrl-Z.
    if (isLast) texts.push(this.#unfinished.replace(/\cZ$/, ''));
    const first = this.next;
    this.next += texts.length;
    return { first, texts };
  }
}
