// The ways that other tools lay out a base.
import { parse, parseQueries, printStatement, queryWarnings } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { forAll, mixedCases } from '../../../test/support/cases.js';
import { show, showBase, showRule, sides } from '../../../test/support/oracle.js';

const meaning = ({ statements }) => statements.map(printStatement).join('; ');
const codes = ({ diagnostics }) => diagnostics.map(({ code, line }) => `${code} ${line}`);
const places = ({ statements }) => statements.map(({ line, column }) => `${line}:${column}`);

test.each([
  ['(tame|dog)\n(dog|wolf)', 'dog |~ tame; wolf |~ dog'],
  ['(a,b|c;!d), /* two */ (Bottom|\nTop)', 'c || !d |~ a && b; true |~ false'],
  ['(tame|dog && !wolf)\n(a || b|c => d)', 'dog && !wolf |~ tame; c => d |~ a || b'],
  ['(¬a∣b ∧ c).\n(a, b|c ∨ Top)', 'b && c |~ !a; c || true |~ a && b'],
  ['(a|true)\n(false|b)\n(-|+)', 'true |~ a; b |~ false; true |~ false'],
  ['(a|b)\n(legs)\n(c => d)', 'b |~ a; true |~ legs; true |~ c => d'],
  ['(a|b)\nc => d\n(x-|y--z) /* names */', 'b |~ a; c => d; y--z |~ x-'],
  ['(legs)\n(a |~ b)', 'legs; a |~ b'],
  ['(a=>b),(b|~c), a ~> !c, d -> e,', 'a => b; b |~ c; a |~ !c; d => e'],
  ['{ a, b → c, c |~ ¬d }', 'a; b => c; c |~ !d'],
  ['# K\n{\n  a |~ b, # one\n  c &&\n  d\n  |~ e\n  f\n}.\n', 'a |~ b; c && d |~ e; f'],
  ['{(f|b), (!f|p,b)}', 'b |~ f; p && b |~ !f'],
  ['{}', ''],
  ['[]', ''],
  ['// rules\n[ # first\n"a"] // end', 'a'],
  ['[\n "a~>b # why", "c \\u2192 d",\n "(e|f)",\n]', 'a |~ b; c => d; f |~ e'],
  ['signature a-, Signature conditionals Top { (a-|Signature) }', 'Signature |~ a-'],
  ['signature Conditionals, b conditionals k { (Conditionals|b) }', 'b |~ Conditionals'],
  ['SIGNATURE a, Conditionals\nconditionals\nk { (a|Conditionals) }', 'Conditionals |~ a'],
  ['Signature a, b,\nConditionals\nk { (a|b) }', 'b |~ a'],
])('%j is %s', (text, expected) => {
  const base = parse(text);
  expect([base.diagnostics, meaning(base)]).toEqual([[], expected]);
});

test('every layout of a base gives the same statements', () =>
  forAll(mixedCases, 200, ({ rules }) => {
    const texts = rules.map(showRule);
    const layouts = [
      texts.map((text) => `(${text})`).join(', '),
      `{${texts.join(',')}}`,
      `{\n${texts.join(',\n').replaceAll(' && ', '\n&& ')}\n}`,
      JSON.stringify(texts, null, 1),
    ];
    for (const text of layouts) expect(meaning(parse(text))).toBe(meaning(parse(showBase(rules))));

    const defaults = rules.map(sides);
    const conditionals = defaults.map(([a, b]) => `(${show(b)}|${show(a)})`).join('\n');
    expect(meaning(parse(conditionals))).toBe(meaning(parse(showBase(defaults))));
  }));

test('statements know their place in the file', () => {
  expect(places(parse('a |~ b, a |~ b'))).toEqual(['1:1', '1:9']);
  expect(places(parse('["a",\n "\\u0020b", "c\\nd"]'))).toEqual(['1:3', '2:9', '2:14', '2:17']);
  expect(parse('{ a && # why\n b }').statements[0].text).toBe('a && b');
});

test.each([
  ['a, b |~ c', 1, 2, /comma/],
  ['a |~ b, c |~ d, e', 1, 15, /comma/],
  ['a <=> b, c |~ d', 1, 8, /comma/],
  ['{ a |~ b', 1, 1, /never closed/],
  ['{ a }\nb |~ c', 2, 1, /whole base/],
  ['{ a,, b }', 1, 5, /missing|comma/],
  ['a |~ b }', 1, 8, /closes no brace/],
  ['(a|b && c\n(d|e)', 1, 1, /never closed/],
  ['["a |~ b",\n "big bird |~ c"]', 2, 7, /big_bird/],
  ['["a" "b"]', 1, 6, /","/],
  ["['a']", 1, 2, /double quotes/],
  ['["a", 1]', 1, 7, /JSON string/],
  ['["a"', 1, 5, /never closed/],
  ['["a"]\nb', 2, 1, /Nothing can follow/],
])('%j is an error at %i:%i', (text, line, column, advice) => {
  const [error] = parse(text).diagnostics;
  expect(error).toMatchObject({ severity: 'error', line, column });
  expect([error.message, error.sourceLine]).toEqual([
    expect.stringMatching(advice),
    text.split('\n')[line - 1],
  ]);
});

test('statements that share a line count towards the limit', () => {
  expect(codes(parse(`{${'a,'.repeat(500_001)}}`))).toEqual(['limit 1']);
});

describe('text that its author can hardly have meant keeps its meaning, and gets a warning', () => {
  test.each([
    ['(a|b)\nc => d\n(e)', 'b |~ a; c => d; e', ['two-readings 3']],
    ['(a|b)\n(c|~d)', 'b |~ a; c |~ d', ['two-readings 2']],
    ['(c | ~d)', '!d |~ c', ['two-readings 1']],
    ['(c|~d)\n(e)', 'c |~ d; e', []],
    ['x\nvan#2 => car', 'x; van', ['comment-in-name 2']],
    ['van # a => b\nbus# a note', 'van; bus', []],
    ['𝑏 |~ f\nb |~ ｆ', '𝑏 |~ f; b |~ ｆ', ['case-clash 2', 'case-clash 2']],
    ['(a|Top)\nTop |~ b', 'true |~ a; Top |~ b', ['constant-like-atom 2']],
  ])('%j', (text, expected, warnings) => {
    expect([meaning(parse(text)), codes(parse(text))]).toEqual([expected, warnings]);
  });

  test.each([
    ['a -> b', 'a |~ b\nb |~ a', ['no-defaults 1']],
    ['a -> b', 'a => b', []],
    ['', 'true |~ true', ['no-defaults 1']],
    ['(a|b)', '(a|~b)', ['two-readings 1']],
    ['a |~ b', '(a|b)\n(a|~b)', ['two-readings 2']],
    ['a |~ b', '(a|~b)', []],
  ])('%j, asked %j', (base, queries, warnings) => {
    const diagnostics = queryWarnings(parse(base), parseQueries(queries).statements);
    expect(codes({ diagnostics })).toEqual(warnings);
  });
});

test('among queries a conditional takes native connectives, and (F) stays strict', () => {
  expect(meaning(parseQueries('(a|b && !c)\n(d)'))).toBe('b && !c |~ a; d');
});
