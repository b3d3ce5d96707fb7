// Opening, dropping and downloading files.
import { unixLines } from '@klm/editing';
import { decode, isOwl, LIMITS } from '@klm/syntax';
import { Channel } from './channel.js';
import type { Desk } from './desk.js';
import { byId, download, fill, h, notify } from './dom.js';
import { messageOf } from './message.js';
import type { OwlReader } from './ontology/owl-reader.js';

const MAX_QUERIES_LISTED = 1000;

const WORKBOOK = /\.(?:xls[xm]?|ods)$/i;
const CASES = /\.(?:csv|tsv|json|jsonl|ndjson)$/i;

/** Reads one byte past the limit at most, which is enough for it to be refused by name. */
async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
}

/** The editor must count lines as the parser does. */
export async function textOf(file: File): Promise<string> {
  return unixLines(decode(await bytesOf(file)));
}

export function connectFiles(desk: Desk, owlReader: OwlReader): void {
  const channel = new Channel();
  const list = byId<HTMLSelectElement>('query-list');
  const refuse = (file: File, why: string): void => notify(`${file.name} was not opened. ${why}`);

  async function openBase(file: File): Promise<void> {
    const isWorkbook = WORKBOOK.test(file.name);
    if ((isWorkbook || CASES.test(file.name)) && desk.runCases(file)) return;
    if (isWorkbook)
      return refuse(file, 'A workbook holds cases. Open a rule set first, and then the workbook.');
    const base = await textOf(file);
    const { query, closure, solver } = desk.current();
    const fresh = {
      name: file.name,
      base,
      query,
      closure,
      solver,
      block: '',
      facts: {},
      values: {},
    };
    if (isOwl(base)) owlReader.open({ ...fresh, base: '' }, base);
    else desk.open(fresh, 'file');
  }

  async function openQueries(file: File): Promise<void> {
    const task = { kind: 'queries', bytes: await bytesOf(file) } as const;
    channel.run({ work: desk.current(), task }, (report) => {
      if (report.kind === 'refusal') refuse(file, report.message);
      if (report.kind !== 'queries') return;
      const { queries } = report;
      if (queries.length > MAX_QUERIES_LISTED)
        notify(`Only the first ${MAX_QUERIES_LISTED} queries are listed.`);
      fill(
        list,
        queries.slice(0, MAX_QUERIES_LISTED).map((value) => h('option', { value }, value)),
      ).hidden = false;
      desk.open({ ...desk.current(), query: list.value });
    });
  }

  const attempt = (open: (file: File) => Promise<void>, file: File | undefined): void => {
    if (file) open(file).catch((error: unknown) => refuse(file, messageOf(error)));
  };
  for (const [buttonId, inputId, open] of [
    ['open', 'file', openBase],
    ['open-queries', 'query-file', openQueries],
  ] as const) {
    const input = byId<HTMLInputElement>(inputId);
    byId(buttonId).onclick = (): void => input.click();
    input.onchange = (): void => {
      attempt(open, input.files?.[0]);
      input.value = '';
    };
  }
  list.onchange = (): void => desk.change({ query: list.value });

  // Captured, so that the editor does not paste the file's text into the user's work.
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type !== 'drop') return;
      for (const file of event.dataTransfer.files) {
        attempt(/\.clq$/i.test(file.name) ? openQueries : openBase, file);
      }
    };
    addEventListener(type, onDrag, true);
  }

  byId('download').onclick = (): void => {
    const { base, name } = desk.current();
    download(name || 'base.klm', base, 'application/octet-stream');
  };
}
