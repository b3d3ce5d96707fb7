import { loadSolver } from '@klm/sat';
import { ConflictUnion, fewestViolations, minimalSets, Selectable } from '@klm/sat/internal';
import { shrink, Unsatisfiable } from '@klm/sat/internal';
import { constant, parse } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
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
