// What the sheets of a workbook share: their names, the texts, and the formats of numbers.
import { BadCases } from '../row.js';
import { damaged } from './archive.js';
import type { Archive } from './archive.js';
import { formatOf } from './formats.js';
import type { Format } from './formats.js';
import { linksOf } from './links.js';
import { isOn, read, RichText, withoutPrefix } from './xml.js';

export interface SheetPart {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Book {
  readonly sheets: readonly SheetPart[];
  readonly texts: readonly string[];
  /** By style. */
  readonly formats: readonly Format[];
  /** Whether dates are counted from 1904, as on old Macs. */
  readonly isFrom1904: boolean;
  /** Whether it asks to be calculated on opening, as those do that a program wrote with no results. */
  readonly awaitsCalculation: boolean;
}

async function textsIn(archive: Archive, path: string): Promise<string[]> {
  const texts: string[] = [];
  const rich = new RichText();
  await read(archive, path, {
    open: (name) => rich.open(name),
    text: (text) => rich.add(text),
    close(name) {
      rich.close(name);
      if (name === 'si') texts.push(rich.take());
    },
  });
  return texts;
}

async function formatsIn(archive: Archive, path: string): Promise<Format[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = '';
  await read(archive, path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt' && section === 'numFmts') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf' && section === 'cellXfs') ids.push(Number(numFmtId));
      else if (name === 'numFmts' || name === 'cellXfs') section = name;
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return ids.map((id) => formatOf(id, codes.get(id)));
}

async function mainPartOf(archive: Archive): Promise<string> {
  const save = 'Save the cases as .xlsx or CSV.';
  if (archive.has('mimetype') && archive.has('content.xml'))
    throw new BadCases(`This is an OpenDocument file, such as .ods, and is not read. ${save}`);
  const path = (await linksOf(archive, '')).find(({ kind }) => kind === 'officeDocument')?.path;
  if (path?.endsWith('.bin'))
    throw new BadCases(`This is a binary .xlsb workbook, and is not read. ${save}`);
  if (path === undefined || /^(?:word|ppt)\//.test(path))
    throw new BadCases(`This is a zip file, but not a workbook. ${save}`);
  return path;
}

export async function bookOf(archive: Archive): Promise<Book> {
  const main = await mainPartOf(archive);
  const links = await linksOf(archive, main);
  const sheets: SheetPart[] = [];
  let isFrom1904 = false;
  let awaitsCalculation = false;
  await read(archive, main, {
    open(name, attributes) {
      if (name === 'workbookPr') isFrom1904 ||= isOn(attributes.date1904);
      if (name === 'calcPr') awaitsCalculation ||= isOn(attributes.fullCalcOnLoad);
      if (name !== 'sheet') return;
      const [, id] = Object.entries(attributes).find(([key]) => withoutPrefix(key) === 'id') ?? [];
      // An old macro module is listed among the sheets, and has no part.
      if (id === '') return;
      const link = links.find((one) => one.id === id);
      if (!link) throw damaged();
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      if (link.kind === 'worksheet')
        sheets.push({ name: attributes.name ?? '', path: link.path, isHidden });
    },
  });
  const pathOf = (kind: string): string | undefined =>
    links.find((link) => link.kind === kind && archive.has(link.path))?.path;
  const [strings, styles] = [pathOf('sharedStrings'), pathOf('styles')];
  const texts = strings === undefined ? [] : await textsIn(archive, strings);
  const formats = styles === undefined ? [] : await formatsIn(archive, styles);
  return { sheets, texts, formats, isFrom1904, awaitsCalculation };
}
