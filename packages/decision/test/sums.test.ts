// Sums, held to trying every case.
import { check, compileRules, diff, explain, prove, whatIf } from '@klm/decision';
import { convert } from '@klm/syntax';
import { expect, test } from 'vitest';
import { forAll, lineNumbers } from '../../../test/support/cases.js';
import { inTurn } from './engines.js';
import { mentioned, sumSets, textOfSums } from './random-sums.js';
import { SumOracle, truth } from './sum-oracle.js';

const compile = inTurn();
const unique = (items) => [...new Set(items)].sort();
const agrees = (run, values) =>
  Object.entries(values).every(([name, value]) => run.values[name] === value);
const changedIn = (a, b) => Object.keys(a).filter((name) => a[name] !== b[name]);

function forSets(runs, property) {
  return forAll(sumSets(), runs, async (set) => {
    const text = textOfSums(set);
    try {
      using rules = await compile(text);
      await property(set, rules, new SumOracle(set), text);
    } catch (error) {
      error.message += `\n${text}`;
      throw error;
    }
  });
}

/** The runs that meet a condition, as the engine reads it. It is an answer too. */
async function meeting(condition, text, oracle) {
  const lines = text.split('\n').filter((line) => !line.startsWith('expect'));
  using rules = await compileRules([...lines, 'decide met', `met <=> ${condition}`].join('\n'));
  return oracle.runs.filter(({ values }) => rules.decide(values).decisions.met);
}

/** No affected run lies outside all of some conditions, and one that claims to be exact has no other. */
async function expectWithin(results, affected, runsMeeting, { inputs }, reported = affected) {
  const covered = new Set();
  for (const { within, withinExact, example } of results) {
    const runs = await runsMeeting(within);
    const names = within.match(/[a-z]\w*/g).filter((word) => !['in', 'true'].includes(word));
    expect(
      inputs.map(({ name }) => name),
      within,
    ).toEqual(expect.arrayContaining(names));
    expect(within.split('||').length).toBeLessThanOrEqual(8);
    expect(
      runs.some((run) => agrees(run, example)),
      within,
    ).toBe(true);
    if (withinExact)
      expect(
        runs.filter((run) => !affected.includes(run)),
        within,
      ).toEqual([]);
    for (const run of runs) covered.add(run);
  }
  expect(reported.filter((run) => !covered.has(run)).map(({ values }) => values)).toEqual([]);
}

test('every complete case gets what the six steps give, for the same lines', () =>
  forSets(200, async (set, compiled, oracle, text) => {
    const converted = await compileRules(convert(text, 'klm').text);
    for (const [at, values] of oracle.all.entries()) {
      const rules = at % 2 ? compiled : converted;
      if (!oracle.isValid(values)) {
        expect(() => rules.decide(values)).toThrow(/invalid/);
        continue;
      }
      const { decisions, because, problems } = rules.decide(values);
      for (const [name, { shown, problem, lines, isStrict, isValueless }] of Object.entries(
        oracle.run(values).outcomes,
      )) {
        const cited = lineNumbers(problems[name]?.statements ?? because[name]);
        const found = [
          decisions[name],
          problems[name]?.kind,
          isStrict || isValueless ? lines : cited,
        ];
        if (JSON.stringify(found) !== JSON.stringify([shown, problem, lines]))
          expect([name, values, found]).toEqual([name, values, [shown, problem, lines]]);
        if (isValueless) expect(cited).toEqual(expect.arrayContaining(lines));
      }
    }
  }));

test('with inputs left out, an outcome stands only if every filling gives it', () =>
  forSets(120, (set, rules, oracle) => {
    for (const values of set.cases) {
      const runs = oracle.runs.filter((run) => agrees(run, values));
      if (runs.length === 0) {
        expect(() => rules.decide(values)).toThrow(/invalid/);
        continue;
      }
      const { decisions, because, problems, overridden, whatever } = explain(rules, values);
      for (const { name } of set.decisions) {
        const outcomes = runs.map((run) => run.outcomes[name]);
        const [{ key, shown, problem }] = outcomes;
        if (outcomes.every((one) => one.key === key)) {
          expect([values, name, decisions[name], problems[name]?.kind]).toEqual([
            values,
            name,
            shown,
            problem,
          ]);
          if (problem) continue;
          const cited = lineNumbers(because[name]);
          const deciding = outcomes.flatMap(({ lines }) => lines);
          expect(deciding).toEqual(expect.arrayContaining(cited));
          if (whatever?.[name]) expect(cited).toEqual(expect.arrayContaining(deciding));
          expect(lineNumbers(overridden[name]).filter((line) => deciding.includes(line))).toEqual(
            [],
          );
          continue;
        }
        const differences = unique(
          runs.flatMap((a) =>
            runs
              .filter((b) => a.outcomes[name].key < b.outcomes[name].key)
              .map((b) => changedIn(a.values, b.values).join('')),
          ),
        ).map((names) => [...names]);
        const least = differences.filter(
          (one) =>
            !differences.some(
              (other) => other.length < one.length && other.every((input) => one.includes(input)),
            ),
        );
        expect([values, name, problems[name]?.kind, unique(problems[name]?.inputs ?? [])]).toEqual([
          values,
          name,
          'missing',
          unique(least.flat()),
        ]);
      }
    }
  }));

test('check finds each gap, conflict and dead line, with an example and a condition that hold', () =>
  forSets(120, async (set, rules, oracle, text) => {
    const { findings, complete } = check(rules, { max: Infinity });
    expect(complete).toBe(true);
    if (oracle.runs.length === 0)
      return expect(findings).toMatchObject([{ kind: 'contradiction' }]);
    const keys = (kind, name) =>
      unique(
        findings
          .filter((one) => one.kind === kind && one.decision === name)
          .map(({ statements }) => lineNumbers(statements).join()),
      );
    for (const { name } of set.decisions) {
      const outcomes = oracle.runs.map((run) => run.outcomes[name]);
      const gaps = outcomes.filter(({ problem }) => problem === 'gap');
      const named = unique(
        gaps.flatMap(({ lines }) => (lines.length > 0 ? lines.map(String) : '')),
      );
      if (gaps.some(({ isValueless }) => isValueless))
        expect(keys('gap', name)).toEqual(expect.arrayContaining(named));
      else expect(keys('gap', name)).toEqual(named);
      const isStrict = (key) => oracle.lines[parseInt(key) - 1].strict;
      expect(keys('conflict', name).filter((key) => !isStrict(key))).toEqual(
        unique(outcomes.flatMap(({ fights = [] }) => fights)),
      );
      expect(keys('conflict', name).some(isStrict)).toBe(outcomes.some((one) => one.isStrict));
      const alive = outcomes.flatMap(({ problem, lines, binding = [] }) => [
        ...(problem === 'gap' || problem === 'blocked' ? [] : lines),
        ...lineNumbers(binding),
      ]);
      const dead = oracle.lines.filter(
        ({ owner, line, when, strict, end }) =>
          owner === name && (when || strict || end) && !alive.includes(line),
      );
      expect(keys('dead-rule', name)).toEqual(unique(lineNumbers(dead).map(String)));
    }
    expect(keys('unused-input', null).length).toBe(
      set.inputs.filter(({ name }) => !mentioned(set).has(name)).length,
    );
    for (const { name } of set.decisions) {
      for (const kind of ['gap', 'conflict']) {
        const own = findings.filter((one) => one.kind === kind && one.decision === name);
        const isAffected = ({ outcomes }) => outcomes[name].problem === kind;
        const affected = oracle.runs.filter(isAffected);
        // Strict lines are not reported where they fight only along with some that fight alone elsewhere.
        const reported = affected.filter(
          ({ outcomes }) =>
            !outcomes[name].isStrict ||
            own.some(({ statements }) =>
              outcomes[name].binding.every(({ line }) => lineNumbers(statements).includes(line)),
            ),
        );
        await expectWithin(own, affected, (within) => meeting(within, text, oracle), set, reported);
      }
    }
    for (const { kind, decision, example, condition, fixes, statements } of findings) {
      expect(oracle.isValid(example)).toBe(true);
      if (kind !== 'gap' && kind !== 'conflict') continue;
      const runs = await meeting(condition, text, oracle);
      expect(
        runs.some((run) => agrees(run, example)),
        condition,
      ).toBe(true);
      expect(
        runs.filter(({ outcomes }) => outcomes[decision].problem !== kind),
        condition,
      ).toEqual([]);
      for (const fix of fixes) {
        using fixed = await compileRules(`${text}\n${fix.text}`);
        const changed = oracle.runs.filter(
          ({ values, outcomes }) =>
            fixed.decide(values).decisions[decision] !== outcomes[decision].shown,
        );
        const fightsThere = ({ outcomes }) =>
          outcomes[decision].fights &&
          lineNumbers(statements).every((line) => outcomes[decision].lines.includes(line));
        expect(
          changed.filter((run) => !fightsThere(run)),
          fix.text,
        ).toEqual([]);
        const alone = oracle.runs.filter(
          (run) => fightsThere(run) && run.outcomes[decision].lines.length === 2,
        );
        expect(
          alone.filter((run) => !changed.includes(run)),
          fix.text,
        ).toEqual([]);
      }
    }
  }));

test('an expectation passes just if it is true in every case, and some case meets it', () =>
  forSets(150, (set, rules, oracle) => {
    const { results, complete } = prove(rules);
    expect(complete).toBe(true);
    for (const [at, formula] of set.expectations.entries()) {
      const { passed, vacuous, example } = results[at];
      const isMet = oracle.runs.some(({ world }) => truth(formula[1], world));
      expect([at, passed, vacuous]).toEqual([
        at,
        isMet && oracle.runs.every(({ world }) => truth(formula, world)),
        !isMet,
      ]);
      if (!passed && !vacuous)
        expect([
          oracle.isValid(example),
          truth(formula, oracle.run(example).world) === true,
        ]).toEqual([true, false]);
    }
  }));

test('diff gives each pair of values, and for an amount each pair of deciding lines', () =>
  forSets(100, async (set, older, oracle, text) => {
    const edited = new SumOracle(set.edited);
    using newer = await compile(textOfSums(set.edited));
    const { changes, complete } = diff(older, newer);
    expect(complete).toBe(true);
    const pairs = oracle.runs
      .filter(({ values }) => edited.isValid(values))
      .map((run) => [run, edited.run(run.values)]);
    for (const { name, type } of set.decisions) {
      const differ = ([a, b]) =>
        (a.outcomes[name].value !== null || b.outcomes[name].value !== null) &&
        a.outcomes[name].key !== b.outcomes[name].key;
      const own = changes.filter(({ decision }) => decision === name);
      const real = pairs.filter(differ).map((pair) => pair.map(({ outcomes }) => outcomes[name]));
      if (type !== 'number')
        expect(unique(own.map(({ from, to }) => `${from} ${to}`))).toEqual(
          unique(real.map(([a, b]) => `${a.shown} ${b.shown}`)),
        );
      const shares = (value, lines, outcome) =>
        value === null
          ? outcome.shown === null
          : outcome.shown !== null && lines.some(({ line }) => outcome.lines.includes(line));
      const isListed = ([a, b]) =>
        own.some(({ from, to, before, after }) => shares(from, before, a) && shares(to, after, b));
      if (type === 'number') expect(real.filter((pair) => !isListed(pair))).toEqual([]);
      const inBoth = async (within) =>
        (await meeting(within, text, oracle)).filter(({ values }) => edited.isValid(values));
      await expectWithin(
        own,
        pairs.filter(differ).map(([run]) => run),
        inBoth,
        set,
      );
      for (const change of own) {
        const { from, to, before, after, direction } = change;
        const cites = (lines, outcome) => lineNumbers(lines).join() === outcome.lines.join();
        const isAlike = ([a, b]) =>
          type === 'number'
            ? a.shown !== null &&
              b.shown !== null &&
              from !== null &&
              to !== null &&
              cites(before, a) &&
              cites(after, b)
            : a.shown === from && b.shown === to;
        const alike = pairs.filter(
          (pair) => differ(pair) && isAlike(pair.map(({ outcomes }) => outcomes[name])),
        );
        expect(await inBoth(change.within), change.within).toEqual(
          expect.arrayContaining(alike.map(([run]) => run)),
        );
        const seen = (input) => alike.map(([{ values }]) => values[input.name]);
        const isInHull = ({ values }) =>
          set.inputs.every((input) =>
            input.type === 'integer'
              ? Math.min(...seen(input)) <= values[input.name] &&
                values[input.name] <= Math.max(...seen(input))
              : seen(input).includes(values[input.name]),
          );
        if (type !== 'number')
          expect((await inBoth(change.within)).every(isInHull), change.within).toBe(true);
        const ways = alike.map(([a, b]) =>
          Number(b.outcomes[name].shown) > Number(a.outcomes[name].shown) ? 'up' : 'down',
        );
        if (direction) expect(unique(ways)).toEqual([direction]);
      }
      for (const { example, from, to, condition } of own) {
        const pair = pairs.find(([run]) => agrees(run, example));
        expect([differ(pair), ...pair.map(({ outcomes }) => outcomes[name].shown)]).toEqual([
          true,
          from,
          to,
        ]);
        const runs = await meeting(condition, text, oracle);
        expect(
          pairs.filter((one) => runs.includes(one[0]) && !differ(one)),
          condition,
        ).toEqual([]);
      }
    }
  }));

test('what-if changes the fewest inputs, and moves one no further than it must', () =>
  forSets(60, (set, rules, oracle) => {
    for (const values of [...set.cases.slice(0, 1), oracle.runs.at(-7)?.values ?? {}]) {
      const valueIn = (changed, name) => {
        const outcomes = unique(
          oracle.runs.filter((run) => agrees(run, changed)).map((run) => run.outcomes[name].shown),
        );
        return outcomes.length === 1 ? outcomes[0] : null;
      };
      if (!oracle.runs.some((run) => agrees(run, values))) continue;
      const found = whatIf(rules, values);
      const changes = set.inputs.reduce(
        (all, input) =>
          all.flatMap((one) => [
            one,
            ...input.values
              .filter((value) => value !== values[input.name])
              .map((value) => ({ ...one, [input.name]: value })),
          ]),
        [{}],
      );
      for (const { name, type } of set.decisions) {
        const present = valueIn(values, name);
        const effective =
          type === 'number'
            ? []
            : changes.filter(
                (one) => ![null, present].includes(valueIn({ ...values, ...one }, name)),
              );
        const fewest = Math.min(...effective.map((one) => Object.keys(one).length));
        expect([values, name, found[name].length > 0]).toEqual([
          values,
          name,
          effective.length > 0,
        ]);
        for (const { inputs, value } of found[name]) {
          expect([valueIn({ ...values, ...inputs }, name), Object.keys(inputs).length]).toEqual([
            value,
            fewest,
          ]);
          for (const input of ['x', 'y'].filter((one) => one in inputs && one in values)) {
            const isNearer = (number) => (number - values[input]) * (inputs[input] - number) > 0;
            const nearer = [-1, 0, 1, 2]
              .filter(isNearer)
              .filter(
                (number) => valueIn({ ...values, ...inputs, [input]: number }, name) === value,
              );
            expect([values, inputs, nearer]).toEqual([values, inputs, []]);
          }
        }
      }
    }
  }));
