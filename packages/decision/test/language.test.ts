import {
  CaseError,
  compileRules,
  explain,
  ParseError,
  prove,
  TimeoutError,
  toEnglish,
  whatIf,
} from '@klm/decision';
import { convert, parse } from '@klm/syntax';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { ruleSets, textOf } from './random.js';

const HEAD = `input member
input plan: free, pro, 10
input age: integer
input sum: number
input day: date
input town: text
decide hold
decide allow
decide tier: low, high
`;

const faultsOf = (text) =>
  compileRules(text).then(
    () => [],
    (error) => (error instanceof ParseError ? error.diagnostics : Promise.reject(error)),
  );

test.each([
  ['memebr |~ allow', 'memebr', /Did you mean "member"/],
  ['plan = por |~ allow', 'por', /not a value of plan. Did you mean "pro"/],
  ['plan = free || pro |~ allow', 'pro', /Write "plan = pro"/],
  ['plan |~ allow', 'plan', /not yes or no/],
  ['plan < pro |~ allow', '<', /no order/],
  ['member = true |~ allow', 'member = true', /Write "member"/],
  ['age-1 > 5 |~ allow', 'age-1', /write "age - 1"/],
  ['sum > age-1 |~ allow', 'age-1', /write "age - 1"/],
  ['sum > 2age + 1 |~ allow', '2age', /write "2 \* age"/],
  ['age + 1 |~ allow', 'age + 1', /not yes or no/],
  ['age + member > 1 |~ allow', 'member', /count\(member\)/],
  ['(member && hold) + 1 > 1 |~ allow', '&&', /count/],
  ['age + town > 1 |~ allow', 'town', /is a text/],
  ['age + plan > 1 |~ allow', 'plan', /not distinct numbers/],
  ['day + 30 > 2026-01-01 |~ allow', 'day', /days\(from, to\)/],
  ['day > age |~ allow', 'age', /only with a date/],
  ['years(day, 5) > 1 |~ allow', '5', /two dates/],
  ['min(age) > 1 |~ allow', 'min', /two or more/],
  ['min(sum, 50,000) > 1 |~ allow', ',', /no grouping/],
  ['round(sum, age) > 1 |~ allow', 'age', /from 0 to 20/],
  ['round(sum, 21) > 1 |~ allow', '21', /from 0 to 20/],
  ['abs(sum) > 1 |~ allow', 'abs', /max\(x, -x\)/],
  ['MIN(sum, 1) > 1 |~ allow', 'MIN', /Write "min"/],
  ['age / (2 - 2) > 1 |~ allow', '(2 - 2)', /always 0/],
  ['age % 2 = 0 |~ allow', '%', /remainder/],
  ['age ^ 2 > 4 |~ allow', '^', /power/],
  ['sum > age * 20% |~ allow', '%', /write 0.2/],
  ['1 < age > 0 |~ allow', '>', /only as a range/],
  ['age + 1 in (sum, 2) |~ allow', 'sum', /are constants/],
  ['let half = sum // 2', '//', /floor\(a \/ b\)/],
  ['allow <=> sum > age // (1 + 1)', '//', /starts a comment/],
  ['let net = sum -', '', /only inside brackets/],
  ['let net = (sum - 1', '(', /never closed/],
  ['let net sum', 'sum', /A definition has/],
  ['let net = net + 1', 'net', /defined by itself/],
  ['let age = 1', 'age', /Line 3 declares/],
  ['prefer lowest tier', 'tier', /no lowest/],
  ['ordered age', 'age', /not a decision/],
  ['age = 1.5 |~ allow', '1.5', /integer/],
  ['age > 1,000 |~ allow', ',', /no grouping/],
  ['age => 18 |~ allow', 'age', /not yes or no/],
  ['age > "5" |~ allow', '"5"', /no quotation marks/],
  ['day < 2026-02-30 |~ allow', '2026-02-30', /is a date/],
  ['town = Sea Point |~ allow', 'Point', /needs quotes/],
  ['town = "Sea |~ allow', '"', /never closed/],
  ['plan in [free] |~ allow', '[', /round brackets/],
  ['plan !in (free) |~ allow', '!', /Write "not in"/],
  ['member, hold |~ allow', ',', /may mean "and"/],
  ['member and hold |~ allow', 'and', /Write "&&"/],
  ['town contains "x" |~ allow', 'contains', /only as a whole/],
  ['town starts with "x" |~ allow', 'starts', /only as a whole/],
  ['"x" in town |~ allow', '"x"', /only as a whole/],
  ['town is null |~ allow', 'is', /whether an input is given/],
  ['day < today |~ allow', 'today', /no clock/],
  ['if member then allow', 'if', /Write "A \|~ B" for "if A then B"/],
  ['not member |~ allow', 'not', /Write "!"/],
  ['len(town) > 3 |~ allow', 'len', /no function "len"/],
  ['member allow', 'allow', /^A sign is missing[^_]*$/],
  ['decide n: 1,000, 2,000', '000', /no grouping/],
  ['hold |~ member', 'hold |~ member', /never guessed/],
  ['allow |~ hold', 'allow |~ hold', /allow is decided later/],
  ['allow |~ !allow', 'allow |~ !allow', /Take allow out/],
  ['member |~ hold || allow', 'member |~ hold || allow', /one value/],
  ['member |~ tier != low', 'member |~ tier != low', /"tier = high"/],
  ['allow => !hold', 'allow => !hold', /decide allow first. Otherwise write "hold => !allow"/],
  ['prefer member', 'prefer member', /never guessed/],
  ['Prefer allow', 'Prefer', /Write "prefer"/],
  ['closure rational', 'closure', /no closure/],
  ['input age', 'age', /Line 3 declares/],
  ['input n: int', 'int', /Write "integer"/],
  ['input n: a, b, a', 'a', /already/],
  ['input n: a, b = c', 'c', /not a value of n/],
  ['input a, b', ',', /one name/],
  ['decide n: date', 'date', /two or more values/],
  ['decide n = false', '=', /no fallback/],
  [
    `${Array(9).fill('(member || hold)').join(' && ')} |~ allow`,
    expect.any(String),
    /256 alternatives/,
  ],
])('%s is refused, with a place and advice', async (line, marked, advice) => {
  const faults = await faultsOf(HEAD + line);
  const found = faults.map(({ line, column, length, sourceLine, message }) => [
    line,
    sourceLine.substr(column - 1, length),
    message,
  ]);
  expect(found).toEqual([[10, marked, expect.stringMatching(advice)]]);
});

test.each([
  ['age in (1,000, 5) |~ allow', ['1,000']],
  ['sum in (-12,500.75) |~ allow', ['-12,500.75']],
  ['input code: 021,031', ['021,031']],
  ['age in (1,2, 30, 400,5000) |~ allow', []],
])('%s is read as a list, with warnings on %j', async (line, marked) => {
  const { warnings } = await compileRules(HEAD + line);
  expect(warnings.map((one) => one.sourceLine.substr(one.column - 1, one.length))).toEqual(marked);
});

test('any number reads back as it is written', () =>
  forAll(fc.double({ noNaN: true, noDefaultInfinity: true }), 1200, async (number) => {
    const written = String(number).replace('e+', 'e');
    const { text } = convert(`input n: number = ${written}\ndecide d\nd <=> n = ${written}`, 'klm');
    const rules = await compileRules(text, { solver: 'dpll' });
    expect([rules.inputs[0].fallback + 0, rules.decide({}).decisions.d]).toEqual([
      number + 0,
      true,
    ]);
  }));

test('a quoted value that looks like a number keeps its quotes', async () => {
  const text = 'input v: "1.1", 1.2, x\ndecide d\n';
  expect([convert(text, 'klm').text, (await compileRules(text)).inputs[0].texts]).toEqual([
    text,
    ['1.1'],
  ]);
});

test('a bad declaration is reported once, and not again where its name is used', async () =>
  expect(await faultsOf('input n: int\ndecide d\nn > 1 |~ d')).toHaveLength(1));

test('each kind of file is refused where the other is wanted', async () => {
  expect(parse(HEAD).diagnostics).toMatchObject([{ severity: 'error', code: 'rule-set' }]);
  expect(parse('input a\na |~ b').diagnostics[0].message).toMatch(/nothing is decided/);
  expect((await faultsOf('a |~ b'))[0].message).toMatch(
    /plain base.*\n {2}input a\n {2}decide b$/s,
  );
  expect(parse(lines('input |~ decide; prefer => in; decide')).diagnostics).toEqual([]);
  expect(() => convert(HEAD, 'cl')).toThrow(/rule set/);
});

test('other spellings, and keywords as names, are read and converted', async () => {
  const text = `decide prefer # kept
  input input: in, “Sea Point”, -5 = in.
input n: number
input in (in, -5) ∧ n≥−1.50 ~> prefer;
input == "sea point" & !n ≠ 2 |~ ¬prefer
phrase input = in "in" "out"`;
  const converted = convert(text, 'klm').text;
  expect(converted).toBe(`decide prefer # kept
input input: in, "Sea Point", -5 = in
input n: number
input in (in, -5) && n >= -1.5 |~ prefer
input = "Sea Point" && !n != 2 |~ !prefer
phrase input = in "in" "out"
`);
  for (const rules of [await compileRules(text), await compileRules(converted)]) {
    const cases = [{ n: -1.5 }, { n: 2, input: 'SEA POINT' }, { n: -2, input: -5 }];
    expect(cases.map((values) => rules.decide(values).decisions.prefer)).toEqual([
      true,
      false,
      null,
    ]);
  }
});

test('converting a rule set changes no decision', () =>
  forAll(ruleSets(), 200, async (set) => {
    const { text } = convert(textOf(set), 'klm');
    const values = set.case(90);
    const outcome = (source) =>
      compileRules(source)
        .then((rules) => rules.decide(values).decisions)
        .catch(({ kind }) => kind);
    expect(await outcome(text)).toEqual(await outcome(textOf(set)));
    expect(convert(text, 'klm').text).toBe(text);
  }));

describe('a case', () => {
  const errorOf = async (text, values) => {
    const rules = await compileRules(text);
    try {
      return rules.decide(values);
    } catch (error) {
      return error;
    }
  };

  test.each([
    [{ membr: true }, 'unknown-input', /Did you mean "member"/],
    [{ allow: true }, 'unknown-input', /is a decision/],
    [{ member: 'yes' }, 'wrong-type', /true or false/],
    [{ member: 1 }, 'wrong-type', /true or false/],
    [{ plan: 'gold' }, 'wrong-type', /one of free, pro, 10/],
    [{ plan: true }, 'wrong-type', /one of its values/],
    [{ age: 1.5 }, 'wrong-type', /whole number/],
    [{ age: '7' }, 'wrong-type', /whole number/],
    [{ sum: NaN }, 'wrong-type', /a number/],
    [{ day: '2025-02-29' }, 'wrong-type', /a date/],
    [{ day: new Date() }, 'wrong-type', /a date/],
    [{ town: 7 }, 'wrong-type', /a text/],
  ])('with %j is refused', async (values, kind, message) => {
    const error = await errorOf(HEAD, values);
    expect([error instanceof CaseError, error.kind, error.message]).toEqual([
      true,
      kind,
      expect.stringMatching(message),
    ]);
  });

  test('that is invalid names the constraints, and the fallback', async () => {
    const text = lines('input a; input b; input c = false; a => b; b => c; a || b || !c; decide d');
    const error = await errorOf(text, { a: true });
    expect([error.kind, lineNumbers(error.statements), error.inputs]).toEqual([
      'invalid',
      [4, 5],
      ['c'],
    ]);
    expect(error.message).toMatch(/fallback !c \(line 3\)/);
  });

  test('may be an instance of a class, but not a Map', async () => {
    const text = lines('input blocked = false; decide d; true |~ d; blocked |~ !d');
    const user = new (class {
      get blocked() {
        return true;
      }
    })();
    expect((await errorOf(text, user)).decisions).toEqual({ d: false });
    expect(await errorOf(text, new Map([['blocked', true]]))).toBeInstanceOf(TypeError);
  });

  test('may use the names that every object has', async () => {
    const rules = await compileRules(
      lines('input constructor = true; decide __proto__; constructor |~ __proto__'),
    );
    expect(JSON.stringify(explain(rules, {}))).toContain('"decisions":{"__proto__":true}');
  });

  test('matches texts whatever their case, unless statements tell them apart by it', async () => {
    const text =
      'input t: text; decide d: a, b, c, z; true |~ d = z; t = "US" |~ d = a; t = "us" |~ d = b; t = "Köln" |~ d = c; expect t = "KÖLN" => d = c';
    const rules = await compileRules(lines(text));
    const cases = ['US', 'us', 'UK', ' kÖLN '.normalize('NFD')];
    expect(cases.map((t) => rules.decide({ t }).decisions.d)).toEqual(['a', 'b', 'z', 'c']);
    expect(() => rules.decide({ t: 'Us' })).toThrow(/tells "US" and "us" apart/);
    expect(rules.warnings).toMatchObject([{ code: 'case-clash', line: 5 }]);
  });

  test('cannot take a fallback that is a third spelling', async () => {
    const text = 'input t: text = "Us"; decide d; d <=> t in ("US", "us"); expect true |~ !d';
    const rules = await compileRules(lines(text));
    expect(() => rules.decide({})).toThrow(CaseError);
    expect(rules.warnings.map(({ line }) => line)).toEqual([1, 3]);
    expect(prove(rules).results).toMatchObject([{ passed: false, vacuous: true }]);
  });
});

test.each([
  ['integer', 'n > 17', 'n >= 18', null],
  ['number', 'n > 17', 'n >= 18', false],
  ['integer', 'n > 16.5', 'n >= 18', false],
])('of an %s, %s is compared exactly with %s', async (type, wide, narrow, value) => {
  const rules = await compileRules(`input n: ${type}\ndecide d\n${wide} |~ d\n${narrow} |~ !d`);
  expect(rules.decide({ n: 20 }).decisions.d).toBe(value);
});

test.each([
  ['number', 'n > 99.5', 0, 99.6],
  ['number', 'n >= 99.5', 0, 99.5],
  ['number', 'n < 0.1', 7, 0],
  ['number', 'n > 1 && n < 1.05', 0, 1.01],
  ['integer', 'n < 18', 40, 17],
  ['date', 'n > 2024-02-28', '2020-01-01', '2024-02-29'],
])('what-if moves a %s just into %s', async (type, condition, from, to) => {
  const rules = await compileRules(`input n: ${type}\ndecide d\ntrue |~ !d\n${condition} |~ d`);
  expect(whatIf(rules, { n: from })).toEqual({ d: [{ inputs: { n: to }, value: true }] });
});

test('English uses the phrases, for comparisons too', async () => {
  const rules = await compileRules(`input plan: free, pro\ninput age: integer\ndecide allow
true |~ allow\nplan != pro && age < 18 |~ !allow
phrase plan = pro "they pay" "they do not pay"\nphrase allow "they may enter" "they stay out"`);
  expect(toEnglish(rules, structuredClone(explain(rules, { plan: 'free', age: 9 }))))
    .toBe(`They stay out, because:
- Line 5: when they do not pay and “age” is less than 18, typically they stay out.
That overrides:
- Line 4: typically they may enter.`);
});

test('a phrase finds its text in any letter case', async () => {
  const rules = await compileRules(
    lines('input t: text; decide d; t = "Rome" |~ d; phrase t = "ROME" "it is home" "it is away"'),
  );
  expect(toEnglish(rules, explain(rules, { t: 'rome' }))).toContain('when it is home');
});

test('a rule set describes itself, outlives a spent budget and a proxy, and ends when disposed', async () => {
  const rules = new Proxy(
    await compileRules(lines('input plan: a, b = a; input n: date; decide d; plan = a |~ d')),
    {},
  );
  expect(rules.inputs).toEqual([
    { name: 'plan', type: 'list', values: ['a', 'b'], fallback: 'a', line: 1 },
    { name: 'n', type: 'date', line: 2 },
  ]);
  expect(() => rules.decide({}, { timeoutMs: 0 })).toThrow(TimeoutError);
  expect(explain(rules, { plan: null }).decisions).toEqual({ d: true });
  rules.dispose();
  expect(() => rules.decide({})).toThrow(/disposed/);
});
