import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { LAYOUTS, WAYS_TO_SAVE } from '../../../test/support/saved.js';
import { columns, read, readFile } from './read.js';

const CASES = [
  { id: '007', blocked: true, größe: 1.5, start_date: '2026-01-31', town: 'Zürich' },
  { id: 'b', blocked: false },
];
const CSV = 'id,blocked,größe,start_date,town\n007,yes,1.5,2026-01-31,Zürich\nb,FALSE,,,\n';
const FILES = [
  ...LAYOUTS.map(([name, lay]) => [`CSV with ${name}`, lay(CSV).replace('GRÖSSE', 'GRÖßE')]),
  ['JSON Lines', CASES.map((one) => `${JSON.stringify(one)}\n`).join('')],
  ['a JSON array', `${JSON.stringify(CASES, null, 2)}\n`],
];

describe.each(FILES)('%s', (_, text) => {
  test.each(WAYS_TO_SAVE)('saved as by %s, whole or byte by byte', (way, save) => {
    for (const size of [Infinity, 1, 7]) {
      const { cases, warnings } = read(save(text), { size });
      expect(JSON.parse(JSON.stringify(cases).normalize())).toEqual(CASES);
      expect(warnings).toEqual(way === 'Windows-1252' ? [expect.stringContaining(way)] : []);
    }
  });
});

test('any text in quotes comes back, however the file is cut into pieces', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a,;"\n\t é😀\u2028'), maxLength: 8 });
  return forAll(fc.tuple(fc.array(cell), fc.integer({ min: 1, max: 30 })), 800, ([ids, size]) => {
    const rows = ids.map((id) => `"<${id.replaceAll('"', '""').replaceAll('\u2028', '')}>",y`);
    const { cases } = read(['id,blocked', ...rows].join('\n'), { size });
    expect(cases).toEqual(
      ids.map((id) => ({ id: `<${id.replaceAll('\u2028', '')}>`, blocked: true })),
    );
  });
});

test.each([
  ['id,blocked\n1,"y\n2,n\n3,"n"', [/^2: A quotation/, '2', '3']],
  ['id,blocked\n1,"y"x\n2,n', [/^2: A quotation/, '2']],
  [
    'id,blocked\n1\n2,n,x\n3,maybe\n4,y',
    [/^2: The header has 2/, /^3: The header/, /^4: blocked: "maybe"/, '4'],
  ],
  [`id,town\n1,${'x'.repeat(2 ** 20 + 1)}\n2,x`, [/^2: A cell .* 1 MB/, '2']],
  ['oops\n{"id":1}', [/^1: This is not JSON/, '1']],
  ['blocked\n{"id":1}', [/^1: This is not JSON/, '1']],
  ['[\n{"id":1}\n{"id":2}', [/^1: This is not JSON/, '1', '2']],
  ['[]\n{"id":12345678901234567890}', [/^1: A case is one/, '12345678901234567890']],
  [
    '[{"id":1},\n7,\n{"id":"]}"},{oops}]\n{"id":3}',
    ['1', /^2: A case/, ']}', /^3: This is not/, '3'],
  ],
  ['[{"id":1},\n{"id":2', ['1', /^2: .*never closed/]],
  ['{"id":1,"id":2}\n{"id":3,"x":{"a":":"}}', [/twice/, '3']],
  ['{"blokced":true}\n{"id":2,"blokced":1,"blocked":true}', [/slip for "blocked"/, '2']],
  ['Blocked\nas of today\nid,blocked\n1,y', ['1']],
  ['Town,Bern\nMade,today\n\nid,town,blocked\n1,x,y', ['1']],
  ['[Export]\nid,blocked\n{1},y', ['{1}']],
  ['id,town\n1,"a\n2,b\nc",d\n3,e', [/^2: .*runs to line 4/, '3']],
  ['id,town\n1,"a\nsaid "so" here\n2,b\nc"\n3,e', [/^2: A quotation.*runs to line 5/, '3']],
  [`id,town\n1,"${'2,x\n'.repeat(2 ** 18 + 1)}"\n3,x`, [/^2: A cell .* 1 MB/, '3']],
  ['id,blocked\n1,y\nid,blocked\n2,n', ['1', /^3: This row repeats the header/, '2']],
  [
    'id,blocked\n1,y\nblocked,id\nn,1\nid,blocked\n3,n',
    ['1', /^3: .*second header/, /^4: .*line 3/, /^5: /, '3'],
  ],
  ['blocked\ny\nid,blocked\n1,y', [undefined, /^3: .*second header/, /^4: .*line 3/]],
  ['town\nBern\nid,town\n1,x', [undefined, /^3: .*second header/, /^4: .*line 3/]],
  ['{\n  "id": 1,\n  "x": [\n{"id": 2}\n]\n}\n{\n"id": 3\n}', ['1', '3']],
  ['{"id":1,"x":\n{"id":2}\n{"id":3}', [/^1: This is not JSON/, '2', '3']],
  ['{\n  "rows": [\n    {"id": 1}\n', [/^1: This is not JSON/]],
  [
    '{"data":{"rows":[{"blocked":true}]},"count":1}',
    [/^1: .*only wraps a list, under "data.rows"/],
  ],
  ['[]', []],
  ['id,blocked\n', []],
])('one bad row costs only that row: case %#', (text, expected) => {
  const found = read(text).cases.map((one) => (typeof one === 'string' ? one : one.id));
  expect(found).toEqual(
    expected.map((one) => (one instanceof RegExp ? expect.stringMatching(one) : one)),
  );
});

test.each([
  ['id,blokced\n1,y', /slip for "blocked"/],
  ['Is blocked?\ny', /slip for "blocked"/],
  ['startDate,id\n,1', /slip for "start_date"/],
  ['blocked,Blocked\ny,n', /given twice/],
  ['a,b\n1,2', /No column is named "blocked"/],
  [`id,town\n1,${'x'.repeat(2 ** 25)}`, /row is longer than the limit of 32 MB/],
])('a file that cannot be trusted is refused: case %#', (text, message) =>
  expect(() => read(text, { size: 2 ** 16 })).toThrow(message),
);

test.each([
  ['PK\x03\x04', /damaged/],
  ['\xD0\xCF\x11\xE0\xA1\xB1', /old \.xls workbook/],
  ['%PDF-1.7', /PDF file/],
  ['\x1F\x8B\x08', /gzip/],
])('a file that starts with %j is refused by name, however it arrives', async (start, message) => {
  for (const size of [1, Infinity])
    await expect(readFile(Buffer.from(start, 'latin1'), { size })).rejects.toThrow(message);
});

test('extra and absent columns get one warning each', () => {
  const wanted = columns.map((column) => ({ ...column, isOptional: false }));
  expect(read('blocked,town,a,b\ny,x,1,2\nn,x,1,2', { columns: wanted }).warnings).toEqual([
    'These columns are not read: "a", "b".',
    'No column is given for "größe", "start_date".',
  ]);
});

test.each([
  ['größe', '1,5', 1.5],
  ['größe', '1\u00A0234,50', 1234.5],
  ['größe', '1,234.50', 1234.5],
  ['größe', '1.234.567', 1234567],
  ['größe', '0,125', 0.125],
  ['größe', '−18.0', -18],
  ['größe', '1,234', /ambiguous/],
  ['größe', '12.000', /ambiguous/],
  ['größe', '12.000', 12000, { decimal: 'comma' }],
  ['größe', '1,234', 1234, { decimal: 'point' }],
  ['größe', '1,2,3', /not a number/],
  ['größe', '0x10', /not a number/],
  ['start_date', '2026-01-31T00:00:00Z', '2026-01-31'],
  ['start_date', '2026/01/31', '2026-01-31'],
  ['start_date', '03.04.2026', '2026-04-03'],
  ['start_date', '03.04.2026', '2026-03-04', { dates: 'mdy' }],
  ['town', '="02134"', '02134'],
  ['town', '"=""02134"""', '02134'],
  ['start_date', '31 Jan 2026', '2026-01-31'],
  ['start_date', '31/01/2026', '2026-01-31'],
  ['start_date', '1/31/2026 0:00', '2026-01-31'],
  ['start_date', '03/04/2026', /ambiguous/],
  ['start_date', '03/04/2026', '2026-03-04', { dates: 'mdy' }],
  ['start_date', '01/31/2026', /not a date/, { dates: 'dmy' }],
  ['start_date', '2026-02-30', /not a date/],
  ['start_date', '2026-01-31 14:00', /not a date/],
])('among semicolons, the %s %s is %s', (name, cell, value, shape = {}) => {
  const [one] = read(`id;${name}\n1;${cell}`, shape).cases;
  if (value instanceof RegExp) expect(one).toMatch(value);
  else expect(one[name]).toBe(value);
});
