import {
  and,
  atom,
  constant,
  formatDiagnostic,
  iff,
  implies,
  LIMITS,
  not,
  or,
  parse,
  parseQueries,
  printFormula,
  printStatement,
  queryWarnings,
  TimeoutError,
  xor,
} from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { forAll, propOver } from '../../../test/support/cases.js';
import { evaluate } from '../../../test/support/evaluate.js';
import { holds, show, worldsOver } from '../../../test/support/oracle.js';

function printed(result) {
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return result.statements.map(printStatement);
}
const formulaOf = (text) => parse(text).statements[0].formula;
const [a, b, c] = ['a', 'b', 'c'].map(atom);
const clkr = (body) => `signature\n a, b, c\nconditionals\nkb {\n${body}\n}`;

describe('the native format', () => {
  test.each([
    ['+ ∨ - || ⊤ || ⊥', 'true || false || true || false'],
    ['~a & ¬b ∧ !c', '!a && !b && !c'],
    ['a ⊕ b -> c → d <-> e ↔ f', 'a ^^ b => c => d <=> e <=> f'],
    ['a~>b', 'a |~ b'],
    ['a ∣∼ b', 'a |~ b'],
    ['a |∼ b', 'a |~ b'],
    ['((a |~ b));', 'a |~ b'],
    ['a->b.', 'a => b'],
    ['non-flying|~22.8, # comment', 'non-flying |~ 22.8'],
    ['0|~!1 // comment', '0 |~ !1'],
    ['a ||~b', 'a || !b'],
    ['signature |~ conditionals', 'signature |~ conditionals'],
    ['企鹅 |~ !𝑓𝑙𝑦 && Vögel && पक्षी', '企鹅 |~ !𝑓𝑙𝑦 && Vögel && पक्षी'],
    ['__proto__ |~ constructor && true_ish', '__proto__ |~ constructor && true_ish'],
    ['((a => b)) => (c => (d))', '(a => b) => c => d'],
  ])('%s is %s', (text, expected) => expect(printed(parse(text))).toEqual([expected]));

  test('connectives bind in the stated order, and implication groups to the right', () => {
    expect(formulaOf('a <=> b => c ^^ a || b && !c')).toEqual(
      iff(a, implies(b, xor(c, or(a, and(b, not(c)))))),
    );
    expect(formulaOf('!a && b || c ^^ a => b <=> c')).toEqual(
      iff(implies(xor(or(and(not(a), b), c), a), b), c),
    );
    expect(formulaOf('a => b => c')).toEqual(implies(a, implies(b, c)));
  });

  test('a statement knows its place and its own text', () => {
    expect(parse('# birds\n\n  bird~>fly. # mostly\nx').statements).toMatchObject([
      { line: 3, column: 3, text: 'bird~>fly' },
      { line: 4, column: 1, text: 'x' },
    ]);
  });

  test('parsing keeps the meaning, and printing then parsing gives the same formula', () =>
    forAll(propOver(['a', 'b', 'c'], 5), 1000, (prop) => {
      const formula = formulaOf(show(prop));
      for (const world of worldsOver(['a', 'b', 'c']))
        expect(evaluate(formula, world)).toBe(holds(prop, world));
      expect(formulaOf(printFormula(formula))).toEqual(formula);
    }));

  test('builders handle the edge cases, and refuse a name that could not be read back', () => {
    expect([and(), or(), and([a]), and(and(a, b), c)]).toEqual([
      constant(true),
      constant(false),
      a,
      and(a, b, c),
    ]);
    for (const name of ['', 'a b', 'true', '-a', 'a..b', '<b>'])
      expect(() => atom(name)).toThrow(RangeError);
  });
});

describe('CLKR', () => {
  test('the consequent comes first, and "," binds tighter than ";"', () => {
    expect(
      printed(parse(clkr('(a | b), // one\n(!a,b;c | Top), /* two */ (Bottom|(a;b),c)'))),
    ).toEqual(['b |~ a', 'true |~ !a && b || c', '(a || b) && c |~ false']);
  });

  test('a conditional over several lines is shown on one', () => {
    expect(parse(clkr('(a, // why\n  b | c)')).statements).toMatchObject([
      { line: 5, text: '(a, b | c)' },
    ]);
  });

  test('the signature is the vocabulary, and an undeclared atom gets a warning', () => {
    expect(parse(clkr(''))).toMatchObject({
      format: 'cl',
      atoms: ['a', 'b', 'c'],
      statements: [],
      diagnostics: [],
    });
    expect(parse(clkr('(a|d)')).diagnostics).toMatchObject([
      { severity: 'warning', code: 'undeclared-atom', line: 5, column: 4 },
    ]);
  });

  test('a file with several blocks needs one to be chosen', () => {
    const text = `${clkr('(a|b)')}\nconditionals\nsecond { (b|c) }`;
    expect(parse(text).diagnostics).toMatchObject([
      { severity: 'error', code: 'several-blocks', line: 8 },
    ]);
    expect(printed(parse(text, { block: 'second' }))).toEqual(['c |~ b']);
    expect(parse(text, { block: 'third' }).diagnostics[0].message).toMatch(/no block "third"/);
  });

  test('queries may be conditionals, native statements, or both', () => {
    expect(printed(parseQueries('(a|b),(c|\na;b)\n(a|c)'))).toEqual([
      'b |~ a',
      'a || b |~ c',
      'c |~ a',
    ]);
    const mixed = parseQueries('(a |~ b)\n(a|b), (b|c)\n(a || b)');
    expect(printed(mixed)).toEqual(['a |~ b', 'b |~ a', 'c |~ b', 'a || b']);
    expect(mixed.statements.map(({ line }) => line)).toEqual([1, 2, 2, 3]);
    expect(parseQueries('(a | ~b)').diagnostics).toHaveLength(1);
  });
});

describe('bad input', () => {
  test.each([
    ['a | b', 1, 3, /"\|\|".*"\|~"/],
    ['(b|a) && c', 1, 3, /single "\|"/],
    ['a, b |~ c', 1, 2, /comma/],
    ['(a; b)', 1, 3, /";" can only end/],
    ['-a |~ b', 1, 1, /"!"/],
    ['big bird |~ fly', 1, 5, /"big_bird"/],
    ['a and b', 1, 3, /"&&"/],
    ['1. a |~ b', 1, 2, /no number/],
    ['a |~ (b && c', 1, 6, /never closed/],
    ['a |~ b)', 1, 7, /closes no bracket/],
    ['a |~', 1, 5, /ends too early/],
    ['|~ a', 1, 1, /missing before/],
    ['a |~ b |~ c', 1, 8, /at most one/],
    ['(a |~ b) && c', 1, 4, /at most one/],
    ['a⇒b', 1, 2, /"=>"/],
    ['non–flying', 1, 4, /dash/],
    ['“bird” |~ fly', 1, 1, /quotation/],
    ['a \\land b', 1, 3, /LaTeX/],
    ['a |~ \x1b[2J', 1, 6, /U\+001B/],
    [clkr('(a|b,\n(b|c)'), 5, 1, /"\)" is missing/],
    [clkr('(a && b|c)'), 5, 4, /"," for "and"/],
    [clkr('(a)'), 5, 3, /"\|" is missing/],
    [clkr('(a|b) /* open'), 5, 7, /never closed/],
    [clkr('(a|b)').slice(0, -1), 5, 5, /ends too early/],
    [`${clkr('(a|b)')}\n(b|c)`, 7, 1, /Expected a block/],
    ['signature\na\nconditionals', 3, 1, /ends too early/],
  ])('%j is an error at %i:%i', (text, line, column, advice) => {
    expect(parse(text).diagnostics[0]).toMatchObject({
      severity: 'error',
      line,
      column,
      message: expect.stringMatching(advice),
    });
  });

  test('every bad line is reported, up to a cap that says so', () => {
    expect(parse('a |\nb\n&& c\nd e').diagnostics.map(({ line }) => line)).toEqual([1, 3, 4]);
    expect(parse(clkr('(a|),\n(a|b),\n(|b)')).diagnostics.map(({ line }) => line)).toEqual([5, 7]);
    const { diagnostics } = parse('a |\n'.repeat(1000));
    expect([diagnostics.length, diagnostics.at(-1).message]).toEqual([
      100,
      expect.stringMatching(/stopped after 100/),
    ]);
  });

  test('a diagnostic prints with a caret, short, and with nothing that a terminal would obey', () => {
    expect(formatDiagnostic(parse('企鹅\t| b').diagnostics[0], 'x.klm')).toMatch(
      /^x.klm:1:4: error: .*\n {2}企鹅 \| b\n {7}\^$/,
    );
    const text = formatDiagnostic(
      parse(`${'a && '.repeat(999)}\x1b]0;x\x07`).diagnostics[0],
      'x\x1b[m',
    );
    expect(text.length).toBeLessThan(350);
    expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  test('likely slips in names get a warning with the nearest name', () => {
    const base = parse('bird |~ wings\npenguin |~ Wings\nTrue |~ bird');
    expect(base.diagnostics.map(({ code, line }) => [code, line])).toEqual([
      ['case-clash', 2],
      ['constant-like-atom', 3],
    ]);
    expect(
      queryWarnings(base, parseQueries('pengiun |~ 𝑏𝑖𝑟𝑑\nzzz |~ pengiun').statements).map(
        (w) => w.message,
      ),
    ).toEqual([
      'The base never mentions "pengiun". Did you mean "penguin"?',
      'The base never mentions "𝑏𝑖𝑟𝑑". Did you mean "bird"?',
      'The base never mentions "zzz".',
    ]);
  });
});

describe('limits', () => {
  const codes = (text) => parse(text).diagnostics.map(({ code }) => code);

  test.each([
    ['brackets', (n) => `${'('.repeat(n)}a${')'.repeat(n)}`],
    ['negations', (n) => `${'!'.repeat(n + 1)}a`],
    ['implications', (n) => `${'a => '.repeat(n + 1)}a`],
    ['CLKR brackets', (n) => clkr(`(a|${'!('.repeat(n)}a${')'.repeat(n)})`)],
  ])('%s may nest 500 deep and no deeper', (_, nest) => {
    expect([500, 501, 100_000].map((depth) => codes(nest(depth)))).toEqual([
      [],
      ['limit'],
      ['limit'],
    ]);
  });

  test('size and number of statements are refused by name', () => {
    expect(parse(new Uint8Array(LIMITS.bytes + 1)).diagnostics[0].message).toMatch(/32 MB/);
    expect(parse('a\n'.repeat(500_001)).diagnostics[0].message).toMatch(/500,000 statements/);
    expect(parse(clkr('(a|b),'.repeat(500_001))).diagnostics[0].message).toMatch(
      /500,000 statements/,
    );
  });

  test('reading keeps to the budget', () => {
    expect(() => parse('a |~ b\n'.repeat(100), { timeoutMs: 0 })).toThrow(TimeoutError);
  });
});
