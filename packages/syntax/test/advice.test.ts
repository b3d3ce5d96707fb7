// Follows each piece of advice as a reader would, and checks that the base is the one meant.
import { parse, printStatement } from '@klm/syntax';
import { describe, expect, test } from 'vitest';

const clkr = (body) => `signature a, b, c conditionals kb { ${body} }`;
const first = (text) => parse(text).diagnostics[0];

function meaningOf(text) {
  const { statements, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  return statements.map(printStatement).join('; ');
}

/** What the advice says to write, in order: each quoted text after "Write", "or" or "and". */
const offers = (message) =>
  [...message.matchAll(/(?:[Ww]rite|, or) "([^"]+)"/g)].map(([, offer]) => offer);

/** Puts an offer in place of what the carets mark. */
function follow(text, offer) {
  const { column, length } = first(text);
  return text.slice(0, column - 1) + offer + text.slice(column - 1 + length);
}

describe('advice that offers a replacement', () => {
  test.each([
    ['a~|b', ['a |~ b']],
    ['a |~> b', ['a |~ b']],
    ['a ~~> b', ['a |~ b']],
    ['a ⇝ b', ['a |~ b']],
    ['a |≈ b', ['a |~ b']],
    ['a ~ b', ['a |~ b']],
    ['a \\twiddle b', ['a |~ b']],
    ['a typically b', ['a |~ b']],
    ['typically b', ['true |~ b']],
    ['a*b ~> c', ['a && b |~ c']],
    ['a /\\ b |~ c', ['a && b |~ c']],
    ['a·b |~ c', ['a && b |~ c']],
    ['a and b |~ c', ['a && b |~ c']],
    ['a, b |~ c', ['a && b |~ c']],
    ['a |~ b, c', ['a |~ b && c']],
    ['(a, b) |~ c', ['a && b |~ c']],
    ['a \\land b', ['a && b']],
    ['a \\/ b |~ c', ['a || b |~ c']],
    ['a + b |~ c', ['a || b |~ c']],
    ['a or b', ['a || b']],
    ['a v b', ['a || b']],
    ['a; b |~ c', ['a || b |~ c']],
    ['a | b |~ c', ['a || b |~ c']],
    ['(a|b) ~> c', ['a || b |~ c']],
    ['(a|b) && c', ['(a || b) && c']],
    ['a | b', ['a || b', 'a |~ b']],
    ['a | ~b', ['a || !b']],
    ['a ^ b', ['a && b', 'a ^^ b']],
    ['a != b', ['a ^^ b']],
    ['a xor b', ['a ^^ b']],
    ['a |~ -b', ['a |~ !b']],
    ['a |~ not b', ['a |~ !b']],
    ['not(a) |~ b', ['!a |~ b']],
    ['a |~ \\+ b', ['a |~ !b']],
    ['a ⇒ b', ['a => b', 'a |~ b']],
    ['a ==> b', ['a => b', 'a |~ b']],
    ['a --> b', ['a => b', 'a |~ b']],
    ['a |- b', ['a => b', 'a |~ b']],
    ['a ⊨ b', ['a => b', 'a |~ b']],
    ['a > b', ['a => b', 'a |~ b']],
    ['a –> b', ['a => b']],
    ['a implies b', ['a => b']],
    ['a ≡ b', ['a <=> b']],
    ['a == b', ['a <=> b']],
    ['a <==> b', ['a <=> b']],
    ['a iff b', ['a <=> b']],
    ["a' |~ a", ['a_prime |~ a']],
    ['car#1 ~> loud', ['car_1 |~ loud']],
    [clkr('(a && b | c)'), ['c |~ a && b']],
    [clkr('(a ∧ b | c)'), ['c |~ a && b']],
    [clkr('(a and b | c)'), ['c |~ a && b']],
    [clkr('(a || b | c)'), ['c |~ a || b']],
    [clkr('(¬a | c)'), ['c |~ !a']],
    [clkr('(not a | c)'), ['c |~ !a']],
    [clkr('(a | ~c)'), ['!c |~ a']],
    [clkr('(a :- c)'), ['c |~ a']],
  ])('%s', (text, meant) => {
    const followed = offers(first(text).message).map((offer) => meaningOf(follow(text, offer)));
    expect(followed).toEqual(meant);
  });
});

describe('advice that has to be acted on', () => {
  test.each([
    ...['<-', '←', ':-', '<=', '⇐', '<~', '-<', 'if'].map((sign) => [
      `fly ${sign} bird`,
      /swap the sides: "A => B".*"A \|~ B"/,
      'bird |~ fly',
      'bird |~ fly',
    ]),
    ['if a then b', /"if A then B" is written "A => B"/, 'a => b', 'a => b'],
    ['loud|car', /"\(B\|A\)", which means "A \|~ B"/, '(loud|car)', 'car |~ loud'],
    ['a | ~b', /close the gap/, 'a |~b', 'a |~ b'],
    ['(a |~ b) && (c |~ d)', /line of its own/, '(a |~ b)\n(c |~ d)', 'a |~ b; c |~ d'],
    ['a |~ (b |~ c)', /"A && B \|~ C"/, 'a && b |~ c', 'a && b |~ c'],
    ['a |~ b; c |~ d', /start a new line/, 'a |~ b\nc |~ d', 'a |~ b; c |~ d'],
    ['big red bird |~ fly', /"big_red_bird"/, 'big_red_bird |~ fly', 'big_red_bird |~ fly'],
    ['birds fly', /^A connective such as/, 'birds |~ fly', 'birds |~ fly'],
    ['fly(tweety)', /no arguments.*fly_tweety/, 'fly_tweety', 'fly_tweety'],
    ['age >= 18 |~ votes', /one atom/, 'age_over_18 |~ votes', 'age_over_18 |~ votes'],
    ['a /* why */ |~ b', /put it last/, 'a |~ b # why', 'a |~ b'],
    ['r1: a |~ b', /no label/, 'a |~ b # r1', 'a |~ b'],
    ['a |~ –b', /"!" for "not"/, 'a |~ !b', 'a |~ !b'],
    ['(a || b && c', /where it should end/, '(a || b) && c', '(a || b) && c'],
    ['(b|a)\n(c|~d)', /write "\|!"/, '(b|a)\n(c|!d)', 'a |~ b; !d |~ c'],
    ['(b|a)\nx\n(c)', /write "true \|~" before/, '(b|a)\nx\ntrue |~ (c)', 'a |~ b; x; true |~ c'],
    [clkr('(a |~ b)'), /"A \|~ B" is written "\(B \| A\)"/, clkr('(b | a)'), 'a |~ b'],
    [clkr('(a => b | c)'), /"A => B" is written "\(!A;B\)"/, clkr('((!a;b) | c)'), 'c |~ !a || b'],
    [clkr('(a)'), /antecedent is Top/, clkr('(a | Top)'), 'true |~ a'],
  ])('%j', (text, advice, followed, meant) => {
    expect(first(text).message).toMatch(advice);
    expect(meaningOf(followed)).toBe(meant);
  });

  test.each(['!(a |~ b)', 'a |/~ b', 'a !|~ b'])('%s has nothing to write in its place', (text) => {
    expect(first(text).message).toMatch(/cannot say that a default does not hold\.$/);
  });

  test.each(['(b|a)[0.9]', '(b|a) c', '((b|a))', '!(b|a)'])(
    'the bar of %s is never to be replaced by "|~", which would reverse it',
    (text) => expect(offers(first(text).message)).not.toContain('|~'),
  );
});

test.each([
  ['{ a, b |~ c }', '{ a && b |~ c }'],
  ['(a || b), c |~ d', '(a || b) && c |~ d'],
])('a comma that may mean "and" gets a warning, and its fix mends it: %s', (text, meant) => {
  const { severity, replacement } = first(text);
  expect(severity).toBe('warning');
  expect(meaningOf(follow(text, replacement))).toBe(meaningOf(meant));
});

test.each(['{ a => b, b |~ c }', '{ a,\n b |~ c }'])('%j has no such comma', (text) =>
  expect(first(text)).toBeUndefined(),
);

test.each([
  ['a |~ b\nReject a |~ c', /Write "reject"/],
  ['a |~ b\nexpect a |/~ c', /Write "reject"/],
  ['{ a |~ b }\nexpect a |~ b', /convert --to klm/],
  [`${clkr('(b|a)')}\nexpect a |~ b`, /convert --to klm/],
])('advice on a directive leads somewhere: %j', (text, advice) =>
  expect(first(text).message).toMatch(advice),
);
