import { BaseDocument, expectationEdit, readingNotes, renameEdits, review } from '@klm/editing';
import { parseQueries } from '@klm/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';

const applied = (text, edits) =>
  edits.reduceRight(
    (rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to),
    text,
  );

async function notesOf(text) {
  const document = new BaseDocument(text);
  const notes = readingNotes(document);
  for await (const stage of review(document, { timeoutMs: Infinity })) notes.push(...stage.notes);
  return notes;
}

test('each use of an atom is found at its own text, however that is spelt', () => {
  const letters = [
    'a',
    'é',
    'e\u0301',
    'e\u200B\u0301',
    'q\u0323\u0307',
    '𠮷',
    '\u1112\u1161\u11AB',
    '\u212B',
    '\u0958',
    'a\u00ADb',
  ];
  const name = fc
    .array(fc.constantFrom(...letters), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(''));
  const gap = fc.constantFrom('', ' ', '\t', '\u200B', '\u00A0 ', ' \uFEFF', '\u2003');
  const end = fc.constantFrom('\n', '\r\n', '\r', '\u2028', ' # 😀\n');
  const line = fc.tuple(gap, name, gap, fc.constantFrom('|~', '=>', '∧'), gap, name, end);
  return forAll(fc.array(line, { minLength: 1, maxLength: 4 }), 500, (lines) => {
    const text = lines.flat().join('');
    const { uses } = new BaseDocument(text);
    expect(uses.map(({ from, to }) => text.slice(from, to))).toEqual(
      lines.flatMap((parts) => [parts[1], parts[5]]),
    );
  });
});

test.each([
  'b |~ f\np |~ !f',
  'b ~> f, p ~> !f',
  '{ b |~ f,\n  p |~ !f }',
  '["b |~ f", "p |~ !f"]',
  '(f|b),(!f|p)',
  '(f|b)\n(!f|p && p)',
  'signature b, p, f conditionals k { (f|b), (!f|p) }',
])('either fix of the clash in %j ends it, and an atom can be renamed', async (text) => {
  const [{ fixes }] = await notesOf(text);
  expect(fixes.length).toBe(2);
  for (const fix of fixes) expect(await notesOf(applied(text, [fix]))).toEqual([]);
  expect(applied(text, renameEdits(new BaseDocument(text), 'p', 'pet'))).toBe(
    text.replace(/\bp\b/g, 'pet'),
  );
});

test('a rename reaches every block of a CLKR file, and keeps clear of its constants', () => {
  const text = 'signature a, b conditionals one { (a|b) } two { (b|a) }';
  const document = new BaseDocument(text);
  expect(applied(text, renameEdits(document, 'b', 'c'))).toBe(text.replace(/\bb\b/g, 'c'));
  expect(() => renameEdits(document, 'b', 'Top')).toThrow(/cannot name/);
});

test('a pinned query names its closure, and is refused where it could not pass', () => {
  const [query] = parseQueries('(b|a,c)').statements;
  const pinned = (text, entailed, closure) =>
    applied(text, [expectationEdit(new BaseDocument(text), query, entailed, closure)]);
  expect(pinned('a |~ b', true, 'rational')).toBe('a |~ b\nexpect a && c |~ b\n');
  expect(pinned('a |~ b\r\n', false, 'preferential')).toBe(
    'a |~ b\r\nclosure preferential\r\nreject a && c |~ b\r\n',
  );
  expect(() => pinned('closure system-w\na |~ b', true, 'rational')).toThrow(/closure line/);
  expect(() => pinned('a |~ b\nexpect a && c |~ b', true, 'rational')).toThrow(/already/);
  expect(() => pinned('(b|a)', true, 'rational')).toThrow(/one statement on each line/);
});

test.each([
  ['["a |~ b", "c \\u007c~ d"]', ['a |~ b', 'c \\u007c~ d']],
  ['{ a && # why\n  b |~ c, d }', ['a && # why\n  b |~ c', 'd']],
  ['signature\na,b\nconditionals\nkb{(a /* why */ |\r\n b)}', ['(a /* why */ |\r\n b)']],
  ['["a |~ b", "expect a |~ b"]', ['a |~ b', 'expect a |~ b']],
])('a range holds all of what is written, and no more: %j', (text, written) => {
  const document = new BaseDocument(text);
  const ranges = [
    ...document.base.statements.map((statement) => document.rangeOf(statement)),
    ...(document.base.expectations ?? []).map((line) => document.rangeOfExpectation(line)),
  ];
  expect(ranges.map(({ from, to }) => text.slice(from, to))).toEqual(written);
});

test('a pinned query reads back as itself, or is refused, whatever its atoms are called', () => {
  const name = fc.constantFrom('a', 'true', 'Top', 'false', 'Bottom', 'q-', 'expect', 'x-y');
  const query = fc.oneof(
    fc.tuple(name, name, name).map(([a, b, c]) => `(${a} | ${b}, !${c})`),
    fc.tuple(name, name).map(([a, b]) => `${a} |~ ${b}`),
    fc.tuple(name, name).map(([a, b]) => `(${a} => ${b})`),
  );
  const meaning = (statement) => ({ ...statement, line: 0, column: 0, text: '' });
  return forAll(query, 600, (text) => {
    const [asked] = parseQueries(text).statements;
    if (!asked) return;
    const document = new BaseDocument('a |~ b');
    let edit;
    try {
      edit = expectationEdit(document, asked, true, 'rational');
    } catch (error) {
      return expect([error.message, text]).toEqual([
        expect.stringMatching(/cannot spell/),
        expect.stringMatching(/true|false|q-/),
      ]);
    }
    const { base } = new BaseDocument(applied(document.text, [edit]));
    expect(meaning(base.expectations[0].query)).toEqual(meaning(asked));
  });
});
