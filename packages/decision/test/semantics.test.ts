// Deciding, against brute force.
import { CaseError, compileRules, whatIf } from '@klm/decision';
import { describe, expect, test } from 'vitest';
import { createReasoner } from '../../ranking/dist/index.js';
import { forAll, lineNumbers } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { ENGINES } from './engines.js';
import { alternatives, distinct, Oracle, worldsOver } from './oracle.js';
import { lineOf, ruleSets, textOf } from './random.js';

describe.each(ENGINES)('on $name', ({ compile }) => {
  test('values, problems, reasons and missing inputs match the oracle', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 400, async (set) => {
      const oracle = new Oracle(set);
      const rules = await compile(textOf(set));
      for (const share of [100, 100, 100, 100, 70, 70, 40, 0]) {
        const values = set.case(share);
        const expected = oracle.decide(values);
        if (!expected) {
          expect(() => rules.decide(values)).toThrow(CaseError);
          note('invalid');
          continue;
        }
        const { decisions, because, problems } = rules.decide(values);
        for (const [name, { value = null, kind, inputs = [], all }] of Object.entries(expected)) {
          const found = [decisions[name], problems[name]?.kind, problems[name]?.inputs ?? []];
          expect(found, `${name} of ${JSON.stringify(values)}`).toEqual([value, kind, inputs]);
          if (!kind && all.length === 1) expect(lineNumbers(because[name])).toEqual(all[0].because);
          note(kind ?? 'value');
        }
      }
      rules.dispose();
    });
    atLeast(60, ['value', 'gap', 'conflict', 'blocked', 'missing', 'invalid']);
  });

  test('what-if gives valid changes, of the fewest inputs, moved no further than they must', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 200, async (set) => {
      const oracle = new Oracle(set);
      const values = set.case(85);
      const before = oracle.decide(values);
      if (!before) return;
      const rules = await compile(textOf(set));
      const now = ({ name, fallback }) => values[name] ?? fallback;
      const choices = set.inputs.map((input) => ({
        name: input.name,
        values: [undefined, ...input.values.filter((value) => value !== now(input))],
      }));
      const changes = worldsOver(choices).map((change) => JSON.parse(JSON.stringify(change)));
      const after = changes.map((change) => oracle.decide({ ...values, ...change }));
      for (const [name, found] of Object.entries(whatIf(rules, values))) {
        const turning = changes.filter(
          (_, at) => ![undefined, before[name].value].includes(after[at]?.[name].value),
        );
        const fewest =
          turning.length > 0
            ? [Math.min(...turning.map((change) => Object.keys(change).length))]
            : [];
        expect(distinct(found.map(({ inputs }) => Object.keys(inputs).length))).toEqual(fewest);
        note(`of ${fewest}`);
        for (const { inputs, value } of found) {
          const valueWith = (more) =>
            oracle.decide({ ...values, ...inputs, ...more })?.[name].value;
          expect([valueWith({}), value === before[name].value]).toEqual([value, false]);
          for (const input of set.inputs.filter(
            (one) => ['integer', 'date'].includes(one.type) && one.name in inputs,
          )) {
            const [low, high] = distinct([now(input) ?? inputs[input.name], inputs[input.name]]);
            const nearer = input.values.filter((between) => low < between && between < high);
            expect(nearer.map((between) => valueWith({ [input.name]: between }))).not.toContain(
              value,
            );
          }
        }
      }
      rules.dispose();
    });
    atLeast(16, ['of ', 'of 1', 'of 2']);
  });
});

async function outcomesOf(set, cases) {
  const rules = await compileRules(textOf(set));
  return cases.map((values) => {
    const { decisions, problems } = rules.decide(values);
    return [decisions, Object.values(problems).map(({ kind }) => kind)];
  });
}

const apart = (lines) =>
  lines.flatMap((line) =>
    line.then ? alternatives(line.when).map((when) => ({ ...line, when })) : line,
  );

test('neither the order of statements matters, nor whether alternatives share a line', () =>
  forAll(ruleSets(), 300, async (set) => {
    const { cases } = new Oracle(set);
    const statements = set.lines
      .filter(({ prefer }) => !prefer)
      .map((line) => [set.below(1000), line]);
    const shuffled = [
      ...set.lines.filter(({ prefer }) => prefer),
      ...statements.sort((x, y) => x[0] - y[0]).map(([, line]) => line),
    ];
    const expected = await outcomesOf(set, cases);
    expect(await outcomesOf({ ...set, lines: shuffled }, cases)).toEqual(expected);
    expect(await outcomesOf({ ...set, lines: apart(set.lines) }, cases)).toEqual(expected);
  }));

test('a value reached without prefer is one that three closures entail', async () => {
  const { note, atLeast } = tally();
  await forAll(ruleSets({ plain: true }), 400, async (set) => {
    const lines = apart(set.lines.filter(({ prefer }) => !prefer));
    const rules = await compileRules(textOf({ ...set, lines }));
    const reasoner = await createReasoner(lines.map(lineOf).join('\n'));
    for (const values of new Oracle(set).cases) {
      const { p } = rules.decide(values).decisions;
      const facts = Object.entries(values).map(([name, value]) => (value ? name : `!${name}`));
      for (const closure of p === null ? [] : ['rational', 'system-w', 'lexicographic']) {
        expect(
          reasoner.entails(`${facts.join(' && ')} |~ ${p ? '' : '!'}p`, { closure }),
          `${facts} ${closure}`,
        ).toBe(true);
        note('value');
      }
    }
    reasoner.dispose();
  });
  atLeast(1000, ['value']);
});
