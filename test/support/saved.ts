// A text as different programs save it.
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

export const WAYS_TO_SAVE: [string, (text: string) => Buffer][] = [
  ['Notepad', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')],
  ['DOS', (text) => Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1A`)],
  ['an old Mac', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['a new Mac', (text) => Buffer.from(text.normalize('NFD'))],
  ['UTF-16', (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 with no mark', (text) => utf16(text).swap16()],
  ['a word processor', (text) => Buffer.from(text.replaceAll('\n', '\u2028'))],
];

const eachRow = (csv: string, change: (cells: string[]) => string) =>
  csv.replace(/^.+$/gm, (row) => change(row.split(',')));

/** Layouts of a CSV file whose cells hold no comma. */
export const LAYOUTS: [string, (csv: string) => string][] = [
  ['commas', (csv) => csv],
  ['semicolons', (csv) => csv.replaceAll(',', ';')],
  ['tabs', (csv) => csv.replaceAll(',', '\t')],
  ['bars', (csv) => csv.replaceAll(',', '|')],
  ['a sep line', (csv) => `sep=;\n${csv.replaceAll(',', ';')}`],
  ['quotes', (csv) => eachRow(csv, (cells) => `"${cells.join('","')}"`)],
  ['spaces', (csv) => eachRow(csv, (cells) => ` "${cells.join('" , "')}" `)],
  ['a title', (csv) => `Cases, as exported\n\n,,\n${csv}`],
  ['empty rows and columns', (csv) => eachRow(csv, (cells) => `,${cells.join()},\n,,,\n`)],
  ['capitals', (csv) => csv.replace(/.*/, (header) => header.toUpperCase().replaceAll('_', ' '))],
];
