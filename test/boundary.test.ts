// The library as a developer meets it from plain JavaScript.
import { generateBase, generateQueries, taxonomy } from '@klm/generator';
import { check, createReasoner, explain, justifications, toEnglish } from '@klm/justification';
import { describeStep, explainByTextbook } from '@klm/justification/textbook';
import { buildModel } from '@klm/models';
import { baseRank, rationalClosure } from '@klm/ranking/textbook';
import { loadSolver } from '@klm/sat';
import { and, atom, constant, convert, decode, defeasible, iff, implies, not } from '@klm/syntax';
import { or, parse, parseQueries, printFormula, printStatement, strict, xor } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { execFileSync } from './support/child-process.js';
import { lineNumbers, PENGUINS } from './support/cases.js';
import { heavyTest } from './support/effort.js';

const [a, b, c] = ['a', 'b', 'c'].map(atom);
const reasoner = await createReasoner(PENGUINS);
const model = await buildModel(PENGUINS);
const dpll = await loadSolver('dpll');
const query = 'robin |~ fly';
const failure = (call) => expect(Promise.resolve().then(call)).rejects;

describe('a value that is not what a call takes is a TypeError that says so', () => {
  const holed = { kind: 'and', operands: [a, undefined, b] };
  test.each([
    [() => and(a, false, b), /Operand 2 of and\(\) must be a formula, but is false/],
    [() => or([a, null]), /Operand 2 of or\(\).*null/],
    [() => xor('a', 'b'), /string "a".*atom\(\)/],
    [() => iff(a, strict(b)), /is a statement/],
    [() => and(new Set([a])), /some other object/],
    [() => not(), /undefined/],
    [() => not(a, b), /takes one formula/],
    [() => implies(a), /conclusion/],
    [() => implies(a, b, c), /takes two formulas/],
    [() => constant('false'), /true or false/],
    [() => atom(7), /a string/],
    [() => defeasible(a, 'b'), /consequent/],
    [() => defeasible(a, b, c), /takes two formulas/],
    [() => strict(not(holed)), /each part.*undefined/],
    [() => printFormula(holed), /each part/],
    [() => printStatement(a), /strict\(\) or defeasible\(\)/],
    [() => createReasoner([strict(a), b]), /Item 2 of the base/],
    [() => createReasoner([{ kind: 'strict', formula: holed }]), /item 1 of the base/],
    [() => buildModel({ ...parse('a'), statements: [null] }), /Item 1/],
    [() => createReasoner(), /A base must be/],
    [
      () => reasoner.entails({ kind: 'defeasible', antecedent: holed, consequent: a }),
      /antecedent/,
    ],
    [() => reasoner.entails(a), /must be a statement/],
    [() => model.mostTypical(holed), /each part/],
    [() => model.rankOfWorld('bird'), /A world/],
    [() => parse(7), /text or a Uint8Array/],
    [() => decode('a'), /Uint8Array/],
    [() => explain(createReasoner('a'), 'a'), /awaited/],
    [() => toEnglish(reasoner, query), /result of explain/],
    [() => baseRank(loadSolver(), 'a'), /awaited/],
    [() => rationalClosure(dpll, 'a', 'a'), /ranking/],
    [() => reasoner.entails(query, { onProgress: true }), /onProgress/],
  ])('%s', async (call, message) => {
    await failure(call).toThrow(TypeError);
    await failure(call).toThrow(message);
  });

  test.each([
    (options) => reasoner.entails(query, options),
    (options) => reasoner.rankOf(query, options),
    (options) => explain(reasoner, query, options),
    (options) => explainByTextbook(reasoner, query, options),
    (options) => [...justifications(reasoner, query, options)],
    (options) => check(reasoner, options),
    (options) => createReasoner('a', options),
    (options) => buildModel('a', options),
    (options) => model.entails(query, options),
    (options) => model.mostTypical('bird', options),
    (options) => baseRank(dpll, 'a', options),
    (options) => parse('a', options),
    (options) => parseQueries('a', options),
    (options) => convert('a', 'klm', options),
    (options) => taxonomy(5, options),
    (options) => generateBase(options),
    (options) => generateQueries('a', options),
  ])('%s with options that are no object', async (call) => {
    for (const options of ['lexicographic', 5, null, ['dpll'], true]) {
      await failure(() => call(options)).toThrow(/object of named options/);
    }
  });
});

test('builders can still be passed to map', () => {
  expect([a, b].map(not).map(strict).map(printStatement)).toEqual(['!a', '!b']);
});

test('a parsed base that was extended by hand gains the new atoms', async () => {
  const base = parse('a |~ b');
  const extended = await buildModel({ ...base, statements: [...base.statements, strict(c)] });
  expect([extended.base.atoms, extended.entails('a |~ c')]).toEqual([['a', 'b', 'c'], true]);
});

test('statements built in code are cited by their place, and stay the same objects', async () => {
  const built = [strict(implies(a, b)), defeasible(b, c), defeasible(b, c)];
  const ranked = await createReasoner(built);
  const why = explain(ranked, 'a |~ c');
  expect(why.justifications.map(lineNumbers)).toEqual([
    [1, 2],
    [1, 3],
  ]);
  expect(lineNumbers(check(ranked)[0].statements)).toEqual([2, 3]);
  expect(ranked.ranks[0][0]).toBe(built[1]);
  const steps = [];
  explainByTextbook(ranked, 'a |~ c', { onStep: (step) => steps.push(describeStep(step)) });
  expect(steps.join() + toEnglish(ranked, why)).not.toMatch(/lines? 0/i);
});

describe('a custom solver that breaks the interface is caught', () => {
  const altered = (change) => () => {
    const solver = dpll.create();
    const { addClause, solve, value, failedAssumptions, dispose } = solver;
    return { addClause, solve, value, failedAssumptions, dispose, ...change(solver) };
  };
  const shared = dpll.create();
  const ask = async (solver) => {
    const custom = await createReasoner(PENGUINS, { solver });
    explain(custom, 'penguin |~ wings');
    return explain(custom, 'robin |~ wings').justifications.map(lineNumbers);
  };

  test.each([
    [altered((s) => ({ value: (l) => Number(s.value(l)) })), /true or false, but is [01]/],
    [
      altered((s) => ({ failedAssumptions: () => s.failedAssumptions().map((l) => -l) })),
      /negated/,
    ],
    [altered(() => ({ failedAssumptions: () => undefined })), /an array/],
    [altered((s) => ({ solve: () => s.solve() })), /assumption .* false/],
    [altered((s) => ({ solve: (l) => s.solve(l) === 'satisfiable' })), /not an outcome/],
    [async () => dpll.create(), /awaited/],
    [() => shared, /in use|disposed/],
  ])('case %#', (solver, message) => expect(ask(solver)).rejects.toThrow(message));

  test('and one that gives no failed assumptions is still answered right', async () => {
    expect(await ask(altered(() => ({ failedAssumptions: () => [] })))).toEqual([[2, 5]]);
  });
});

test('reasoners, models and solvers work behind a deep proxy', async () => {
  const reactive = (value) =>
    typeof value === 'object' && value !== null
      ? new Proxy(value, { get: (...access) => reactive(Reflect.get(...access)) })
      : value;
  const state = reactive({
    reasoner: await createReasoner(PENGUINS),
    worlds: await buildModel(PENGUINS),
    formulas: await buildModel(PENGUINS, { representation: 'formulas' }),
    solver: dpll.create(),
  });
  const why = explain(state.reasoner, 'robin |~ wings');
  expect(toEnglish(state.reasoner, reactive(why))).toMatch(/^Yes/);
  expect([[...justifications(state.reasoner, query)].length, check(state.reasoner)]).toEqual([
    1,
    [],
  ]);
  expect([state.worlds.count(0), state.solver.solve([1])]).toEqual([model.count(0), 'satisfiable']);
  for (const held of [state.reasoner, state.worlds, state.formulas]) {
    expect(held.entails(state.reasoner.base.statements[3])).toBe(true);
    held[Symbol.dispose]();
    expect(() => held.entails(query)).toThrow(/disposed/);
  }
});

describe('abandoned generators', () => {
  async function counted(text) {
    const open = new Set();
    const solver = () => {
      const { addClause, solve, value, failedAssumptions } = dpll.create();
      const made = { addClause, solve, value, failedAssumptions, dispose: () => open.delete(made) };
      open.add(made);
      return made;
    };
    return { open, reasoner: await createReasoner(text, { solver }) };
  }

  test('hold few solvers, and none once the reasoner is disposed', async () => {
    const { open, reasoner } = await counted('a |~ b\na => b');
    const pulled = Array.from({ length: 500 }, () => {
      const generator = justifications(reasoner, 'a |~ b');
      generator.next();
      return generator;
    });
    expect(open.size).toBeLessThan(100);
    reasoner.dispose();
    expect(open.size).toBe(0);
    for (const at of [0, -1]) expect(() => pulled.at(at).next()).toThrow(/disposed/);
  });

  test('can be taken up again, however many there are', async () => {
    const { open, reasoner } = await counted('a |~ b\na => b\ntrue |~ b');
    const generators = Array.from({ length: 100 }, () => justifications(reasoner, 'a |~ b'));
    const firsts = generators.map((generator) => generator.next().value);
    generators.forEach((generator, index) => {
      expect([firsts[index], ...generator].flatMap(lineNumbers).sort()).toEqual([1, 2, 3]);
    });
    expect(open.size).toBe(0);
  });
});

heavyTest('a full WebAssembly heap is a LimitError, and CaDiCaL can be loaded again', () => {
  const script = `
    import { loadSolver } from '@klm/sat';
    const backend = await loadSolver('cadical');
    const kept = [];
    try {
      while (kept.length < 100) kept[kept.push(backend.create()) - 1].addClause([3_000_000]);
    } catch (error) {
      console.log(error.name);
    }
    for (const solver of kept) solver.dispose();
    console.log((await loadSolver('cadical')).create().solve([1]));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
  expect(output).toBe('LimitError\nsatisfiable\n');
});
