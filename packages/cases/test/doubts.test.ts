// Readings that stand with a warning, and that strict reading refuses.
import { expect, test } from 'vitest';
import { read } from './read.js';

const columns = [
  { name: 'on_hold', type: 'boolean', fallback: false },
  { name: 'sum', type: 'number' },
  { name: 'town', type: 'text' },
  { name: 'cap', type: 'list', values: ['0', '10', '250000', '1.125', '2.5'], texts: ['2.5'] },
].map((column) => ({ ...column, isOptional: true }));

const doubtsIn = (text, shape = {}) =>
  read(text, { columns, ...shape }).warnings.filter((warning) => warning.startsWith('Line'));

test.each([
  [
    'id|sum\n1|2.500\n2|3.500\n3|3.5',
    /^Line 2: sum: "2.500" is read as 2.5, but may be 2500/,
    [2, 3],
  ],
  ['id;sum\n1;2,5\n2;7\n3;3.5', /^Line 4: sum: "3.5" is read with a decimal point/, [4]],
  ['id,cap\n1,"250,000"', /"250,000" is read as 250000/, [2]],
  ['id,town\n1,NULL\n2,#N/A\n3,Null Island', /town: "NULL" is read as a text/, [2, 3]],
  ['id,,sum\n1,x,2\n2,,2', /"x", in column 2, stands under no name/, [2]],
  ['id,sum,AccountOnHold\n1,2,y', /on_hold takes its fallback.*"AccountOnHold"/, [2]],
  ['id,on hold,on hold why\n1,,late\n2,y,late\n3,,', /on_hold takes its fallback/, [2]],
  [
    '{"sum":1,"a":[{"b":{"onHold":true}}]}\n{"on_hold":true,"a":{"on_hold":1}}',
    /"a.0.b.onHold"/,
    [1],
  ],
  ['{"on_hold":null,"on":{"hold":true}}', /"on.hold"/, [1]],
  ['id,town\n1,x\nid,town', /^Line 3: This row repeats the header/, [3]],
])(
  '%j gets one warning, and strict reading refuses its doubtful rows',
  (text, warning, refused) => {
    expect(doubtsIn(text)).toEqual([expect.stringMatching(warning)]);
    expect(read(text, { columns }).cases.filter((one) => typeof one === 'string')).toEqual([]);
    const { cases, lines } = read(text, { columns, isStrict: true });
    expect(lines.filter((_, at) => typeof cases[at] === 'string')).toEqual(refused);
  },
);

test.each([
  ['id,sum\n1,2.500'],
  ['id\tsum\n1\t2.500\n2\t1,500', { decimal: 'point' }],
  [',id,sum\n0,1,2'],
  ['id,sum,holder\n1,2,x'],
  ['id,sum,on_hold_review\n1,2,x', { unread: ['on_hold_review'] }],
])('%j is not doubtful', (text, shape = {}) => expect(doubtsIn(text, shape)).toEqual([]));

test('the rows after a stray quotation mark are read, and are doubtful', () => {
  const text = 'id,town\n1,"x\n2,y';
  expect(doubtsIn(text)).toEqual([expect.stringMatching(/^Line 3: .*that line 2 leaves open/)]);
});

test.each(['1,7\nid,sum\n2,8', 'sum\nabout ten\nid,sum\n2,8'])(
  'the title of %j may hold a case, so it is doubtful',
  (text) => {
    expect(doubtsIn(text)).toEqual([expect.stringMatching(/^Line 1: This is taken for a title/)]);
    expect(() => read(text, { columns, isStrict: true })).toThrow(/taken for a title/);
  },
);

test.each([
  ['10.0', '10'],
  ['250,000.00', '250000'],
  ['1,125', '1.125'],
  ['2.50', '2.50'],
  ['10,000', /ambiguous/],
  ['10,000', '10', { decimal: 'comma' }],
])('in a list, %s stands for %s', (cell, value, shape = {}) => {
  const [one] = read(`id,cap\n1,"${cell}"`, { columns, ...shape }).cases;
  if (value instanceof RegExp) expect(one).toMatch(value);
  else expect(one.cap).toBe(value);
});

test('a number in JSON stands for a value of a list as a cell does', () => {
  const { cases } = read('{"cap":10.0}\n{"cap":2.5}\n{"cap":2.50}', { columns });
  expect(cases.map(({ cap }) => cap)).toEqual(['10', '2.5', '2.50']);
});
