// A cell means what the workbook's owner sees.
import { describe, expect, test } from 'vitest';
import { read, readFile } from './read.js';
import { workbook } from './workbooks.js';

const formatted = (number) => ({ xml: `s="5"><v>${number}</v>` });
const formula = (result) => ({ xml: `><f>B1*2</f><v>${result}</v>` });
const readBook = async (sheets, options, shape) => readFile(await workbook(sheets, options), shape);
const casesOf = async (...given) => (await readBook(...given)).cases;
const ON_OPENING = '<x:calcPr fullCalcOnLoad="1"/>';

test.each([
  ['größe', 'General', 0.1 + 0.2, 0.3],
  ['größe', '0.0', 1234.5678 + 2e-13, 1234.5678],
  ['größe', '#,##0.00 CHF or USD', 8, 8],
  ['größe', '0 days', 8, 8],
  ['größe', 'General km', 8, 8],
  ['größe', 'Standaard', 8, 8],
  ['größe', '0"%"', 8, 8],
  ['größe', '[<1]0%;0', 8, 8],
  ['start_date', 'd mmmm yyyy n', 46053, '2026-01-31'],
  ['town', '0.000', 2.5, '2.500'],
  ['town', 2, 2.5, '2.50'],
  ['town', '"ZA-"000\\-00', 1234, 'ZA-012-34'],
  ['town', '[<=999]000;000\\-0000', 7, '007'],
  ['town', 9, 0.07, '7%'],
  ['town', 'General', 123456789012345, '123456789012345'],
  ['id', '"No. "000', 7, 'No. 007'],
])('under %s, the format %j makes %d into %j', async (name, format, stored, value) => {
  const rows = [
    [name, 'blocked'],
    [formatted(stored), true],
  ];
  const { cases, warnings } = await readBook({ A: rows }, { format });
  expect([cases[0][name], warnings]).toEqual([value, []]);
});

describe('a percentage', () => {
  const rate = { name: 'rate', type: 'list', values: ['0.07', '7'] };
  const readAs = (shape, name = 'größe') =>
    readBook({ A: [[name], [formatted(0.07)]] }, { format: '0.0%' }, shape);

  test('is its fraction, and doubtful until the flag says', async () => {
    expect(await readAs({})).toEqual({
      cases: [{ größe: 0.07 }],
      warnings: [expect.stringMatching(/"7.0%" is read as 0.07, but may mean 7\. .*--percent/)],
    });
    expect((await readAs({ isStrict: true })).cases).toEqual([
      expect.stringContaining('--percent'),
    ]);
  });

  test.each([
    ['fraction', 0.07],
    ['points', 7],
  ])('as a %s is %d, in a workbook and in CSV', async (percent, value) => {
    expect(await readAs({ percent })).toEqual({ cases: [{ größe: value }], warnings: [] });
    expect((await readAs({ percent, columns: [rate] }, 'rate')).cases).toEqual([
      { rate: String(value) },
    ]);
    expect(read('größe;id\n7,0 %;a', { percent }).cases).toEqual([{ id: 'a', größe: value }]);
    expect(read('rate\n7%', { percent, columns: [rate] }).cases).toEqual([{ rate: String(value) }]);
  });

  test('in CSV is refused without the flag', () => {
    expect(read('größe\n7%').cases).toEqual([expect.stringMatching(/is a percentage.*--percent/)]);
  });
});

test('a number that is only shown as a value of a list is not that value', async () => {
  const columns = [{ name: 'size', type: 'list', values: ['10', '20'] }];
  expect(await casesOf({ A: [['size'], [formatted(9.6)]] }, { format: '0' }, { columns })).toEqual([
    { size: '9.6' },
  ]);
});

test('a stored 0 is no result in a workbook that asks to be calculated on opening', async () => {
  const A = [['größe'], [formula(0)], [formula(4)], [0]];
  expect(await casesOf({ A }, { settings: ON_OPENING })).toEqual([
    expect.stringMatching(/^2: größe: .*never calculated.*recalculate/),
    { größe: 4 },
    { größe: 0 },
  ]);
  expect((await casesOf({ A }))[0]).toEqual({ größe: 0 });
});

test('each cell of an array formula needs its result', async () => {
  const array = { xml: '><f t="array" ref="B2:B4">C2:C4</f><v>1</v>' };
  const A = [['id', 'größe'], ['a', array], ['b', 0], ['c'], ['d']];
  expect(await casesOf({ A }, { settings: ON_OPENING })).toEqual([
    { id: 'a', größe: 1 },
    expect.stringContaining('never calculated'),
    expect.stringContaining('no stored result'),
    { id: 'd' },
  ]);
});

test.each([
  { xml: '><v>Infinity</v>' },
  { xml: 't="s"><v>99</v>' },
  { xml: '><v>1</v></c><c r="A2"><v>2</v>' },
])('the bad cell %j costs only its row', async (cell) => {
  expect(await casesOf({ A: [['größe'], [cell], [3]] })).toEqual([
    expect.stringMatching(/^2: /),
    { größe: 3 },
  ]);
});

test("a table's totals row is no case", async () => {
  const A = [
    ['id', 'größe'],
    ['a', 1],
    ['Sum', formula(1)],
    ['b', 2],
  ];
  const idsWith = async (table) => (await casesOf({ A }, { table })).map(({ id }) => id);
  expect(await idsWith('<table ref="A1:B3" totalsRowCount="1"/>')).toEqual(['a', 'b']);
  expect(await idsWith('<table ref="A1:B3"/>')).toEqual(['a', 'Sum', 'b']);
});

test('a visible sheet comes first, and a hidden one is doubtful unless it is asked for', async () => {
  const [Old, New] = [
    [['größe'], [1]],
    [['größe'], [2]],
  ];
  const hidden = ['Old'];
  expect(await readBook({ Old, New }, { hidden })).toEqual({ cases: [{ größe: 2 }], warnings: [] });
  expect(await readBook({ Old, Notes: [['id'], ['x']] }, { hidden })).toEqual({
    cases: [{ größe: 1 }],
    warnings: [expect.stringContaining('hidden sheet "Old"')],
  });
  expect(await casesOf({ Old }, { hidden }, { isStrict: true })).toEqual([
    expect.stringContaining('hidden'),
  ]);
  expect((await readBook({ Old }, { hidden }, { sheet: 'Old' })).warnings).toEqual([]);
});

describe('a header of two rows', () => {
  const merging = (...areas) => ({
    after: `<mergeCells>${areas.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`,
  });

  test.each([[['A1:A2', 'B1:C1']], [['B1:C1']]])(
    'merged at %j gives each column its lowest name',
    async (areas) => {
      const A = [
        ['größe', 'Details'],
        [null, 'note', 'blocked'],
        [5, 'x', true],
      ];
      expect(await casesOf({ A }, merging(...areas))).toEqual([{ größe: 5, blocked: true }]);
    },
  );

  test('keeps a name that is merged down beside more names', async () => {
    const A = [
      ['größe', 'Details'],
      [null, 'town', 'blocked'],
      [5, 'x', true],
    ];
    expect(await casesOf({ A }, merging('A1:A2', 'B1:C1'))).toEqual([
      { größe: 5, town: 'x', blocked: true },
    ]);
  });

  test('is refused where a name stands over others', async () => {
    const A = [
      ['id', 'größe'],
      [null, 'least', 'most'],
      ['a', 1, 2],
    ];
    await expect(casesOf({ A }, merging('A1:A2', 'B1:C1'))).rejects.toThrow(
      /merged across rows 1 to 2/,
    );
  });
});

test.each([{ slash: '\\' }, { moreSheets: '<x:sheet name="Macros" state="veryHidden" r:id=""/>' }])(
  'a workbook written with %j is read',
  async (options) => {
    expect(await casesOf({ A: [['größe'], [3]] }, options)).toEqual([{ größe: 3 }]);
  },
);

test('both orders of date in one column are doubtful', () => {
  const warningsOf = (...dates) => read(['start_date', ...dates].join('\n')).warnings;
  expect(warningsOf('01/31/2026', '05/05/2026', '30.01.2026')).toEqual([
    expect.stringMatching(/^Line 4: .*order dmy.*--dates/),
  ]);
  expect(warningsOf('01/31/2026', '05/05/2026', '2026-01-30')).toEqual([]);
});

test('a number that no double holds keeps its value, or is an error', () => {
  const [tiny, tooLong] = read('größe\n2e-400\n2e-4000').cases;
  expect([tiny.größe.sign, tooLong]).toEqual([1, expect.stringContaining('limit of 1,000 digits')]);
  const columns = [{ name: 'n', type: 'integer' }];
  expect(read('n\n2e-400\n3.00000000000000000001\n3e2', { columns }).cases).toEqual([
    expect.stringContaining('not a whole number'),
    expect.stringContaining('not a whole number'),
    { n: 300 },
  ]);
});
