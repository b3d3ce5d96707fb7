// The lines that are offered for a conflict, against brute force.
import { check, compileRules, explain } from '@klm/decision';
import { describe, expect, test } from 'vitest';
import { forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { inTurn } from './engines.js';
import { Oracle } from './oracle.js';
import { ruleSets, textOf } from './random.js';

/** A fix as the oracle takes a line. It is alternatives of comparisons, some of them denied. */
function lineFrom(text, set) {
  const constantOf = (name, written) => {
    const { type } = [...set.inputs, ...set.decisions].find((one) => one.name === name);
    return ['integer', 'number'].includes(type) ? Number(written) : written.replaceAll('"', '');
  };
  function literal(written) {
    const [, denied] = /^!\((.*)\)$/.exec(written) ?? /^!(\w+)$/.exec(written) ?? [];
    if (denied) return ['!', literal(denied)];
    const [, name, sign, values] = /^(\w+)(?: (\S+) \(?(.*?)\)?)?$/.exec(written);
    return sign ? [name, sign, values.split(', ').map((one) => constantOf(name, one))] : [name];
  }
  const joined = (sign, parts) => parts.reduce((a, b) => [sign, a, b]);
  const [condition, choice] = text.split(' |~ ');
  const alternatives = condition
    .split(' || ')
    .map((one) => joined('&&', one.split(' && ').map(literal)));
  const [, not, name, value] = /^(!?)(\w+)(?: = (.*))?$/.exec(choice);
  return { when: joined('||', alternatives), then: [[name, value ?? !not]] };
}

const keyOf = ({ kind, value }) => kind ?? value;

describe('on each engine in turn', () => {
  const compile = inTurn();

  test('a fix settles its conflict, and changes only undecided cases in which its lines fight', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 600, async (set) => {
      const oracle = new Oracle(set);
      const rules = await compile(textOf(set));
      const conflicts = check(rules, { max: Infinity }).findings.filter(
        ({ kind }) => kind === 'conflict',
      );
      for (const { decision, statements, fixes, message, example } of conflicts) {
        const pair = lineNumbers(statements);
        if (fixes.length === 0)
          expect(message).toMatch(/same condition|too many ways|strict lines/);
        for (const { winner, text } of fixes) {
          await compileRules(textOf(set, [text]), { solver: 'dpll' });
          const added = lineFrom(text, set);
          const mended = new Oracle({ ...set, lines: [...set.lines, added] });
          const [[, value]] = added.then;
          const isRival = (rule) => pair.includes(rule.line) && rule.value !== value;
          const rivals = oracle.run(example).outcomes[decision].standing.filter(isRival);
          const isLoser = (rule) =>
            rivals.some((one) => one.line === rule.line && one.value === rule.value);
          const fights = ({ kind, standing = [] }) =>
            kind === 'conflict' &&
            standing.some(isLoser) &&
            standing.some((rule) => rule.line === winner.line && rule.value === value);
          for (const values of oracle.cases) {
            const [before, after] = [oracle, mended].map(
              (one) => one.run(values).outcomes[decision],
            );
            const label = `${text} on ${JSON.stringify(values)}`;
            if (!fights(before)) expect(keyOf(after), label).toBe(keyOf(before));
            else expect([value, 'conflict'], label).toContain(keyOf(after));
            if (rivals.every((rule) => rule.value === rivals[0].value))
              expect(fights(after), label).toBe(false);
          }
          note(text.includes('||') ? 'several' : 'one');
        }
      }
      rules.dispose();
    });
    atLeast(40, ['one', 'several']);
  });

  test('the fix for one case settles that case, and no case that had a value', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 400, async (set) => {
      const oracle = new Oracle(set);
      const rules = await compile(textOf(set));
      for (const values of [100, 100, 100, 70].map(set.case).filter((one) => oracle.decide(one))) {
        for (const [name, fixes] of Object.entries(explain(rules, values).fixes)) {
          for (const { text } of fixes) {
            const added = lineFrom(text, set);
            const mended = new Oracle({ ...set, lines: [...set.lines, added] });
            expect(mended.decide(values)[name].value, text).toBe(added.then[0][1]);
            for (const other of oracle.cases) {
              const [before, after] = [oracle, mended].map((one) => one.run(other).outcomes[name]);
              if (before.kind !== 'conflict') expect(keyOf(after), text).toBe(keyOf(before));
            }
            note('fix');
          }
        }
      }
      rules.dispose();
    });
    atLeast(60, ['fix']);
  });
});

async function conflictOf(text) {
  const { findings } = check(await compileRules(lines(`input a; input b; input c; ${text}`)));
  return findings.find(({ kind }) => kind === 'conflict');
}

test('a fix spares the exceptions to either line', async () => {
  const { fixes } = await conflictOf('decide d; a |~ d; b |~ !d; b && c |~ d');
  expect(fixes.map(({ text }) => text)).toEqual(['a && b |~ d', 'a && b && !c |~ !d']);
});

test('the alternative that fights is named', async () => {
  const { message, fixes } = await conflictOf('decide d; a && !c || b && c |~ d; c && a |~ !d');
  expect([message, fixes[0].text]).toEqual([
    expect.stringContaining('Line 5 fights here by its alternative b && c.'),
    'b && c && a |~ d',
  ]);
});

test('two lines with one condition have no fix, and say why', async () => {
  const { message, fixes } = await conflictOf('a <=> b; decide d; a |~ d; b |~ !d');
  expect([message, fixes]).toEqual([expect.stringContaining('one and the same condition'), []]);
});

test('a helper that defaults make is named, and strict lines for it do settle the conflict', async () => {
  const rules = 'decide d; true |~ d; a |~ !d; both |~ d';
  const { message } = await conflictOf(`decide both; true |~ !both; a && b |~ both; ${rules}`);
  expect(message).toMatch(/Line 10 would be narrower than line 9, but both is made by defaults/);
  expect(await conflictOf(`decide both; both <=> a && b; ${rules}`)).toBeUndefined();
  const unordered = await conflictOf(`decide both; true |~ !both; c && b |~ both; ${rules}`);
  expect(unordered.message).not.toMatch(/made by defaults/);
});
