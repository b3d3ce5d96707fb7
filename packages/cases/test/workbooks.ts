// Writes workbooks as other programs do.
import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export async function zip(parts: Record<string, string | ReadableStream>) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    zip64: false,
    level: 6,
  });
  for (const [name, content] of Object.entries(parts))
    await writer.add(name, typeof content === 'string' ? new TextReader(content) : content);
  return Buffer.from(await writer.close());
}

const links = (targets) =>
  `<Relationships>${targets
    .map(
      ([kind, path], at) =>
        `<Relationship Id="r${at}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
    )
    .join('')}</Relationships>`;

/** A cell is a text, a number, yes or no, or `{ xml }` for its attributes and content. */
function cellOf(cell, place) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'object') return `<c r="${place}" ${cell.xml}</c>`;
  return `<c r="${place}" ${typeof cell === 'boolean' ? 't="b"' : ''}><v>${Number(cell)}</v></c>`;
}

/**
 * Style 1 is a built-in date, 2 a date of its own, 3 has five digits, and 4 a unit with a d in it.
 * Style 5 is that of the test: a code, or the number of a built-in format.
 */
function stylesWith(format) {
  const codes = ['[$-409]d\\-mmm\\-yy;@', '00000', '[Red]0.0" days"', String(format)];
  const formats = codes.map(
    (code, at) =>
      `<numFmt numFmtId="${164 + at}" formatCode="${code.replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"/>`,
  );
  const ids = [0, 14, 164, 165, 166, typeof format === 'number' ? format : 167];
  return `<styleSheet><numFmts>${formats.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs>${ids.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;
}

/** @param sheets - By name: the rows, or the whole part. */
export function workbook(
  sheets,
  {
    texts = '',
    settings = '',
    after = '',
    format = 0,
    hidden = [],
    moreSheets = '',
    table = '',
    slash = '/',
  } = {},
) {
  const partOf = (rows) => {
    if (!Array.isArray(rows)) return rows;
    const rowOf = (cells, at) =>
      `<row r="${at + 1}">${cells.map((cell, column) => cellOf(cell, `${'ABCDEFGH'[column]}${at + 1}`)).join('')}</row>`;
    return `<worksheet><sheetData>${rows.map(rowOf).join('')}</sheetData>${after}</worksheet>`;
  };
  const entries = Object.entries(sheets);
  const stateOf = (name) => (hidden.includes(name) ? 'hidden' : 'visible');
  const listed =
    entries
      .map(([name], at) => `<x:sheet name="${name}" state="${stateOf(name)}" r:id="r${at}"/>`)
      .join('') + moreSheets;
  const parts = {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<x:workbook>${settings}<x:sheets>${listed}</x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...entries.map((_, at) => ['worksheet', `/xl/sheet${at}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'texts.xml'],
    ]),
    'xl/styles.xml': stylesWith(format),
    ...(table && {
      'xl/_rels/sheet0.xml.rels': links([['table', 'table.xml']]),
      'xl/table.xml': table,
    }),
    'xl/texts.xml': `<sst>${texts}</sst>`,
    ...Object.fromEntries(entries.map(([, rows], at) => [`xl/sheet${at}.xml`, partOf(rows)])),
  };
  return zip(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name.replaceAll('/', slash), part]),
    ),
  );
}

/** Makes each part of a zip file that is larger than a size claim another. */
export function claiming(bytes, above, size) {
  const forged = Buffer.from(bytes);
  for (let at = forged.indexOf('PK\x01\x02'); at >= 0; at = forged.indexOf('PK\x01\x02', at + 4))
    if (forged.readUInt32LE(at + 24) > above) forged.writeUInt32LE(size, at + 24);
  return forged;
}
