// Every record gives one result, in whatever pieces the bytes arrive.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { read } from './read.js';

const sizes = fc.integer({ min: 1, max: 40 });
const BITS = [
  'a',
  'é',
  ',',
  ';',
  '|',
  '\t',
  '"',
  '\n',
  ' ',
  '{',
  '}',
  'y',
  'id,blocked,town',
  '9,y,x',
];
const words = fc
  .array(fc.constantFrom(...BITS), { maxLength: 5 })
  .map((bits) => `<${bits.join('')}>`);

/** Each record with the line on which it starts, below some lines. */
function laidOut(top, records) {
  let line = top.split('\n').length;
  const lines = records.map((record) => {
    const start = line;
    line += record.split('\n').length;
    return start;
  });
  return { text: top + records.join('\n'), lines };
}

test('the records of a sheet map one to one to results', () => {
  const record = fc.record({
    blocked: fc.constantFrom('y', 'n', '', 'maybe'),
    town: words,
    width: fc.constantFrom(3, 3, 3, 2, 4),
  });
  const file = fc.record({
    title: fc.constantFrom('', 'Export\n', 'Blocked\n\n', '"Two\nlines"\n'),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    records: fc.array(record, { maxLength: 6 }),
    size: sizes,
  });
  return forAll(file, 3000, ({ title, delimiter, records, size }) => {
    const rows = records.map(({ blocked, town, width }, at) =>
      [`"${town.replaceAll('"', '""')}"`, `{${at}}`, blocked, 'x'].slice(0, width).join(delimiter),
    );
    const { text, lines } = laidOut(`${title}${['town', 'id', 'blocked'].join(delimiter)}\n`, rows);
    const found = read(text, { size });
    expect(found.lines).toEqual(lines);
    expect(found.cases).toEqual(
      records.map(({ blocked, town, width }, at) => {
        if (width !== 3 || blocked === 'maybe') return expect.any(String);
        const given = blocked && { blocked: blocked === 'y' };
        return { id: `{${at}}`, town: town.replaceAll('\t', ' '), ...given };
      }),
    );
  });
});

test('the objects of a JSON file map one to one to results', () => {
  const record = fc.record({ town: words, layout: fc.constantFrom('line', 'indented', 'cut') });
  return forAll(
    fc.tuple(fc.array(record, { maxLength: 6 }), sizes, fc.nat()),
    3000,
    ([records, size, cut]) => {
      const rows = records.map(({ town, layout }, id) => {
        const object = { id, town, more: [{ id: 'inner' }] };
        const line = JSON.stringify(object, null, layout === 'indented' ? 2 : 0);
        return layout === 'cut' ? line.slice(0, 1 + (cut % (line.length - 1))) : line;
      });
      const { text, lines } = laidOut('', rows);
      const found = read(text, { size });
      expect(found.lines).toEqual(lines);
      expect(found.cases).toEqual(
        records.map(({ town, layout }, id) =>
          layout === 'cut' ? expect.any(String) : { id: String(id), town },
        ),
      );
    },
  );
});

test('any bytes give the same, whole or in pieces', () => {
  const bits = [
    ...BITS,
    '\n',
    '\n',
    '\r',
    '[',
    ']',
    'town',
    'blocked',
    '{"id":1}',
    '\u2028',
    '\uFEFF',
  ];
  const bytes = fc.array(
    fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...bits) }, fc.constant([0xe9])),
    { maxLength: 30, size: 'max' },
  );
  return forAll(fc.tuple(bytes, sizes), 12_000, ([parts, size]) => {
    const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const outcome = (options) => {
      try {
        const { warnings, ...rows } = read(content, options);
        return { ...rows, warnings: warnings.sort() };
      } catch (error) {
        return error.message;
      }
    };
    expect(outcome({ size })).toEqual(outcome());
  });
});
