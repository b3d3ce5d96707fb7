import { expect, test } from 'vitest';
import { columns, readFile } from './read.js';
import { claiming, workbook, zip } from './workbooks.js';

const styled = (style, number) => ({ xml: `s="${style}"><v>${number}</v>` });
const casesOf = async (sheets, options, shape) =>
  (await readFile(await workbook(sheets, options), shape)).cases;

test.each([
  ['größe', 12.125, 12.125],
  ['größe', styled(4, 3), 3],
  ['größe', '1,5', 1.5],
  ['größe', { xml: '><f>1+1</f><v>2</v>' }, 2],
  ['größe', styled(1, 46053), /"2026-01-31" is not a number/],
  ['größe', { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }, /"#DIV\/0!" is the error of a formula/],
  ['größe', { xml: '><f>1+1</f><v></v>' }, /no stored result/],
  ['town', { xml: 't="str"><f>A1</f>' }, /no stored result/],
  ['town', { xml: 't="str"><f>""</f><v></v>' }, undefined],
  ['town', { xml: 't="s"><v>1</v>' }, 'Sea & Point'],
  ['town', styled(3, 2134), '02134'],
  ['blocked', true, true],
  ['blocked', 0, false],
  ['start_date', styled(1, 46053), '2026-01-31'],
  ['start_date', styled(2, 46085), '2026-03-04'],
  ['start_date', { xml: 't="d"><v>2026-03-04T00:00:00</v>' }, '2026-03-04'],
  ['start_date', styled(1, 46053.5), /"2026-01-31 12:00:00" is not a date/],
  ['start_date', 46053, /is not a date/],
])('under %s, %j is %s', async (name, cell, value) => {
  const texts =
    '<si><t>x</t></si><si><r><t>Sea &amp;</t></r><r><t>_x0020_Point</t></r><rPh><t>shi</t></rPh></si>';
  const [one, next] = await casesOf({ Cases: [['id', name], [1, cell], [2]] }, { texts });
  if (value instanceof RegExp) expect(one).toMatch(value);
  else expect(one[name]).toBe(value);
  expect(next).toEqual({ id: '2' });
});

test('a number stands for the value of a list that it equals, unless that is quoted', async () => {
  const rate = { name: 'rate', type: 'list', values: ['0.10', '0.20'], texts: ['0.20'] };
  const cases = await casesOf({ A: [['rate'], [0.1], [0.2]] }, {}, { columns: [rate] });
  expect(cases.map(({ rate }) => rate)).toEqual(['0.10', '0.2']);
});

test('dates may be counted from 1904', async () => {
  const settings = '<x:workbookPr date1904="1"/>';
  const cases = await casesOf({ A: [['start date'], [styled(1, 44591)]] }, { settings });
  expect(cases).toEqual([{ start_date: '2026-01-31' }]);
});

test('a row goes by its number, below a title, and an error in an unread column costs nothing', async () => {
  const error = { xml: 't="e"><v>#N/A</v>' };
  const rows = [
    ['Export'],
    [],
    [null, 'id', 'Blocked', 'note'],
    [],
    [null, 'a', 'maybe'],
    [null, 'b', true, error],
  ];
  expect(await casesOf({ A: rows })).toEqual([
    expect.stringMatching(/^5: blocked/),
    { id: 'b', blocked: true },
  ]);
});

test('a merged cell that only looks filled is doubtful', async () => {
  const after = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
  const bytes = await workbook({ A: [['id', 'blocked'], [1, true], [2], [3]] }, { after });
  const { cases } = await readFile(bytes, { isStrict: true });
  expect(cases).toEqual([
    { id: '1', blocked: true },
    expect.stringMatching(/^3: blocked: This cell is merged/),
    { id: '3' },
  ]);
});

test('the sheet is the one whose header names an input, or the one that is asked for', async () => {
  const [notes, may, june] = [
    [['id'], ['x']],
    [['blocked'], [true]],
    [['blocked'], [false]],
  ];
  expect(await casesOf({ notes, may })).toEqual([{ blocked: true }]);
  await expect(casesOf({ notes, may, june })).rejects.toThrow(
    /Several sheets.*"may", "june".*--sheet/,
  );
  expect(await casesOf({ may, june }, {}, { sheet: 'June' })).toEqual([{ blocked: false }]);
  await expect(casesOf({ may, june }, {}, { sheet: 'jume' })).rejects.toThrow(
    /Did you mean "june"/,
  );
  await expect(casesOf({ other: [['a', 'b']] })).rejects.toThrow(/No sheet.*has a header/);
  await expect(readFile('blocked\ny', { columns, sheet: 'may' })).rejects.toThrow(/not a workbook/);
});

test('what is no workbook, or a damaged one, is refused by name', async () => {
  const whole = await workbook({
    A: [['id', 'town'], ...Array.from({ length: 3000 }, (_, at) => [at, `t${at}`])],
  });
  const flipped = Buffer.from(whole);
  flipped[whole.length >> 1] ^= 1;
  const refusals = [
    [await zip({ mimetype: 'x', 'content.xml': '<a/>' }), /\.ods/],
    [await zip({ 'cases.csv': 'id' }), /zip file, but not a workbook/],
    [await workbook({ A: '<worksheet><sheetData><row>' }), /damaged/],
    [whole.subarray(0, whole.length >> 1), /damaged/],
    [flipped, /damaged/],
    [claiming(whole, 100_000, 1000), /damaged/],
    [claiming(whole, 100_000, 2 ** 30), /unpacks to more than the limit of 512 MB/],
  ];
  for (const [bytes, message] of refusals) await expect(readFile(bytes)).rejects.toThrow(message);
  expect((await readFile(whole, { size: 3 })).cases).toHaveLength(3000);
});
