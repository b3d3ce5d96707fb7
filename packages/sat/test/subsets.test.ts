import { loadSolver } from '@klm/sat';
import { ConflictUnion, fewestViolations, minimalSets, Selectable } from '@klm/sat/internal';
import { Separation, shrink, Unsatisfiable } from '@klm/sat/internal';
import { constant, parse } from '@klm/syntax';
import { Deadline } from '@klm/common';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll, propOver, SOLVERS } from '../../../test/support/cases.js';
import { linesOf, minimalSubsets, Oracle, showBase } from '../../../test/support/oracle.js';

const bases = (most) =>
  fc.array(fc.tuple(propOver(['a', 'b', 'c', 'd'], 1)), { maxLength: most, size: 'max' });
const mask = (members) => members.reduce((set, member) => set | (1 << member), 0);

describe.each(SOLVERS)('on %s', async (name) => {
  const backend = await loadSolver(name);
  const select = (rules) =>
    new Selectable(
      backend,
      new Map(parse(showBase(rules)).statements.map((s, index) => [index, s.formula])),
      new Deadline(),
    );

  test('MARCO finds each minimal unsatisfiable subset once, even if hints are ignored', async () => {
    const deaf = await loadSolver(() => Object.assign(backend.create(), { prefer: undefined }));
    await forAll(fc.tuple(bases(9), fc.constantFrom(backend, deaf)), 300, ([rules, mapBackend]) => {
      const [oracle, formulas] = [new Oracle(rules), select(rules)];
      const found = [
        ...minimalSets(
          new Unsatisfiable(formulas, []),
          [...rules.keys()],
          mapBackend,
          new Deadline(),
        ),
      ];
      expect(found.map(mask).sort()).toEqual(
        minimalSubsets(oracle.all, (set) => !oracle.admits(set, true)).sort(),
      );
      formulas.dispose();
    });
  });

  test('the joint search finds just the members of the minimal unsatisfiable subsets', () =>
    forAll(bases(10), 300, (rules) => {
      const [oracle, formulas] = [new Oracle(rules), select(rules)];
      const union = new ConflictUnion(formulas, [], [...rules.keys()], constant(true));
      const known = new Set();
      for (;;) {
        const { outcome, witness } = union.beyond(known, union.rounds + 1);
        if (outcome === 'lacks') break;
        if (outcome === 'gave up') continue;
        const conflict = shrink(new Unsatisfiable(formulas, []), witness);
        expect(conflict.some((member) => !known.has(member))).toBe(true);
        for (const member of conflict) known.add(member);
      }
      const conflicts = minimalSubsets(oracle.all, (set) => !oracle.admits(set, true));
      expect(mask([...known])).toBe(conflicts.reduce((a, b) => a | b, 0));
      union.dispose();
      formulas.dispose();
    }));

  test('separation finds a set that admits one formula and not another, if there is one', () => {
    const prop = propOver(['a', 'b', 'c', 'd'], 2);
    return forAll(fc.tuple(bases(14), prop, prop), 300, ([rules, allowed, excluded]) => {
      const [oracle, formulas] = [new Oracle([...rules, [allowed], [excluded]]), select(rules)];
      const sides = parse(showBase([[allowed], [excluded]])).statements.map((s) => s.formula);
      const separation = new Separation(formulas, [], ...sides);
      const separates = (set) => oracle.admits(set, allowed) && !oracle.admits(set, excluded);
      // The later pools lie within the first, so they use what its test has learnt.
      for (const size of [rules.length, rules.length >> 1, rules.length >> 2]) {
        const pool = [...rules.keys()].slice(0, size);
        const sets = oracle.worlds.map((world) => oracle.satisfiedBy(world) & mask(pool));
        const { outcome, witness } = separation.test(pool);
        expect(outcome).toBe(sets.some(separates) ? 'has' : 'lacks');
        if (witness) expect(separates(mask(witness) & mask(pool))).toBe(true);
      }
      separation.dispose();
      formulas.dispose();
    });
  });

  test('a chain is shown to be minimal in a few calls, whatever else its solver defines', () => {
    const links = Array.from({ length: 40 }, (_, i) => [['=>', `a${i}`, `a${i + 1}`]]);
    const formulas = select([['a0'], ...links, [['!', 'a40']]]);
    const isConflict = new Unsatisfiable(formulas, []);
    for (let i = 0; i < 40; i++) {
      const [{ formula }] = parse(`!a${i} && other`).statements;
      formulas.prefer(formulas.encoder.literal(formula));
    }
    for (const variable of formulas.encoder.atoms.values()) formulas.prefer(variable);
    const before = backend.calls;
    expect(shrink(isConflict, formulas.members)).toHaveLength(42);
    expect(backend.calls - before).toBeLessThan(5);
    formulas.dispose();
  });

  test('the bounds of fewest violations admit exactly the best worlds', () =>
    forAll(bases(24), 300, (rules) => {
      const [oracle, formulas] = [new Oracle(rules), select(rules)];
      const bounds = fewestViolations(formulas, [...rules.keys()], []);
      const scores = oracle.worlds.map((world) => linesOf(oracle.satisfiedBy(world)).length);
      oracle.worlds.forEach((world, index) => {
        const facts = [...formulas.encoder.atoms].map(([atom, variable]) =>
          world[atom] ? variable : -variable,
        );
        expect(formulas.admits([], [...bounds, ...facts])).toBe(
          scores[index] === Math.max(...scores),
        );
      });
      formulas.dispose();
    }));
});
