// A file of cases of any kind, told from its first bytes.
import { CaseReader } from './case-reader.js';
import type { Report } from './report.js';
import { BadCases, type Row, type Shape } from './row.js';

const SAVE = 'Save the cases as .xlsx, CSV or JSON.';

/** How each kind of file that is not text starts, and why it is refused. */
const SIGNATURES: readonly { readonly start: string; readonly refusal?: string }[] = [
  { start: 'PK\x03\x04' },
  {
    start: '\xD0\xCF\x11\xE0',
    refusal: `This is an old .xls workbook, or one with a password, and is not read. ${SAVE}`,
  },
  { start: '%PDF-', refusal: `This is a PDF file, not text. ${SAVE}` },
  { start: '\x1F\x8B', refusal: 'This is a gzip file, not text. Unpack it first.' },
];

/** Takes pieces until they show whether the file has a signature, and gives them all back. */
async function sniffed(pieces: AsyncIterable<Uint8Array>): Promise<{
  signature: (typeof SIGNATURES)[number] | undefined;
  all: AsyncIterable<Uint8Array>;
}> {
  const iterator = pieces[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  let head = '';
  const isOpen = ({ start }: { start: string }): boolean =>
    start.length > head.length && start.startsWith(head);
  while (SIGNATURES.some(isOpen)) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(next.value);
    head += String.fromCharCode(...next.value.subarray(0, 8));
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield* taken;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { signature: SIGNATURES.find(({ start }) => head.startsWith(start)), all: all() };
}

export class CaseFile {
  readonly #text: CaseReader;
  #isWorkbook = false;

  constructor(
    private readonly shape: Shape,
    warn: (message: string) => void,
  ) {
    this.#text = new CaseReader(shape, warn);
  }

  /** Known from the first batch of rows on, unless the file is empty. */
  get format(): 'sheet' | 'json' | undefined {
    const { format } = this.#text;
    return this.#isWorkbook || format === 'csv' ? 'sheet' : format;
  }

  get report(): Pick<Report, 'found' | 'extras'> {
    return this.#text.report;
  }

  /** The rows, in batches as they arrive. Throws if the rest of the file cannot be read. */
  async *rows(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Row[]> {
    const { signature, all } = await sniffed(pieces);
    if (signature?.refusal) throw new BadCases(signature.refusal);
    if (signature) {
      const { workbookRows } = await import('./workbook/workbook.js');
      this.#isWorkbook = true;
      yield* workbookRows(all, this.#text.report);
      return;
    }
    if (this.shape.sheet !== undefined)
      throw new BadCases('This is not a workbook, so it has no sheets to choose from.');
    for await (const piece of all) yield this.#text.push(piece);
    yield this.#text.end();
  }
}
