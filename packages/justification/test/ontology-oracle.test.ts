import { check, createReasoner, explain } from '@klm/justification';
import { parseQueries } from '@klm/syntax';
import { describe, expect, it } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { ontologyCases } from '../../../test/support/ontology-cases.js';
import { OntologyOracle } from '../../../test/support/ontology-oracle.js';
import {
  linesOf,
  maskOf,
  minimalSubsets,
  showBase,
  showRule,
  sides,
} from '../../../test/support/oracle.js';
import { tally } from '../../../test/support/tally.js';

const CLOSURES = ['rational', 'basic-relevant', 'minimal-relevant', 'system-w', 'lexicographic'];
const ENGINES = [
  [{}, 320],
  [{ solver: 'cadical' }, 80],
  [{ solver: 'dpll', shortcuts: false }, 120],
  [{ solver: 'cadical', shortcuts: false }, 80],
] as const;

const sorted = (sets: number[]) => [...new Set(sets)].sort((a, b) => a - b);
/** The line that marks it comes last, so that each statement has the line of its place. */
const textOf = (rules) => `${showBase(rules)}\nontology "test"`;

/** Tests a type against a world, whose restrictions are named as the product prints them. */
function agreesWith(world, reasoner) {
  const { base } = reasoner;
  const names = new Map<string, string>();
  const nameOf = (key: string) => {
    if (!names.has(key)) names.set(key, parseQueries(key, { base }).statements[0].formula.name);
    return names.get(key)!;
  };
  return (type) => {
    const covered = Object.keys(type).filter((key) => nameOf(key) in world);
    expect(new Set(covered.map(nameOf)).size).toBe(Object.keys(world).length);
    return covered.every((key) => world[nameOf(key)] === type[key]);
  };
}

describe.each(ENGINES)('an ontology agrees with type elimination, on %j', (options, runs) => {
  it('in its ranks, its closures and all their reasons', async () => {
    const { note, atLeast } = tally();
    await forAll(ontologyCases, runs, async ({ rules, signature, queries }) => {
      const oracle = new OntologyOracle(rules, signature);
      const { ranked } = oracle;
      using reasoner = await createReasoner(textOf(rules), options);
      expect(reasoner.ranks.map(maskOf)).toEqual(ranked.ranks);
      expect(maskOf(reasoner.infinite)).toBe(ranked.infinite);
      note('restarted', +(oracle.passes.length > 2));

      for (const query of queries) {
        const [antecedent, consequent] = sides(query);
        const isConflict = (set: number) => !ranked.admits(set, antecedent);
        for (const closure of CLOSURES) {
          const why = explain(reasoner, showRule(query), { closure, max: Infinity });
          const bases = ranked.bases(query, closure);
          expect([why.entailed, why.rank]).toEqual([
            ranked.entails(query, closure),
            ranked.rankOf(query),
          ]);
          expect(reasoner.entails(showRule(query), { closure })).toBe(why.entailed);
          note('stronger', +(why.entailed && !ranked.entails(query)));
          for (const { conflict } of why.bases.flatMap((base) => base.reasons)) {
            expect(minimalSubsets(maskOf(conflict), isConflict)).toEqual([maskOf(conflict)]);
          }
          for (const { statement, conflict } of why.becameStrict ?? []) {
            const pass = oracle.passes.findLast((strict) => !(strict & maskOf([statement])))!;
            const rulesOut = (set: number) => !oracle.admits(set, pass, rules[statement.index][0]);
            expect(minimalSubsets(maskOf(conflict), rulesOut)).toEqual([maskOf(conflict)]);
            expect(maskOf(conflict) & ~ranked.infinite).toBe(0);
            note('hardened');
          }
          if (why.entailed) {
            const expected = bases.flatMap((base) => ranked.justifications(query, base));
            expect(sorted(why.justifications.map(maskOf))).toEqual(sorted(expected));
            const cited = why.justifications.flat();
            const marked = (why.becameStrict ?? []).map(({ statement }) => statement);
            expect(maskOf(cited) & ranked.infinite & ~oracle.passes[0] & ~maskOf(marked)).toBe(0);
            note('role line', +cited.some(({ text }) => /^(?:role|transitive) /.test(text)));
            continue;
          }
          const kept = maskOf(why.remaining);
          const refuting = ['&&', antecedent, ['!', consequent]];
          const agrees = agreesWith(why.counterexample, reasoner);
          expect(bases).toContain(kept);
          expect(oracle.admits(kept, ranked.infinite, refuting, agrees)).toBe(true);
          const proofs = ranked.justifications(query, ranked.all).filter((set) => !isConflict(set));
          if (why.blocked) expect(proofs).toContain(maskOf(why.blocked));
          else expect(proofs).toEqual([]);
          note('blocked', +(why.blocked !== null));
        }
      }
    });
    atLeast(runs / 40, ['hardened', 'restarted', 'role line', 'stronger', 'blocked']);
  });

  it('in its empty classes, and in what it concludes', async () => {
    const { note, atLeast } = tally();
    await forAll(ontologyCases, runs, async ({ rules, signature }) => {
      const { ranked } = new OntologyOracle(rules, signature);
      using reasoner = await createReasoner(textOf(rules), options);
      const classes = signature.classes.filter((name) => reasoner.base.atoms.includes(name));
      const empties = (set: number) => classes.filter((name) => !ranked.admits(set, name));
      const found = check(reasoner).filter(({ kind }) => kind === 'empty-class');
      expect(found.map(({ name }) => name).sort()).toEqual(empties(ranked.infinite));
      for (const { name, conflict, cause } of found) {
        const set = maskOf(conflict);
        expect(minimalSubsets(ranked.infinite, (part) => !ranked.admits(part, name))).toContain(
          set,
        );
        const causes = linesOf(set).flatMap((line) => empties(set & ~(1 << (line - 1))));
        if (cause) expect(causes).toContain(cause);
        else expect(causes).toEqual([]);
        note('heir', +(cause !== undefined));
      }
      const inherits = found.map(({ cause }) => cause !== undefined);
      expect(inherits).toEqual(inherits.toSorted());

      for (const closure of ['rational', 'lexicographic']) {
        if (!classes.includes('B') || empties(ranked.infinite).includes('B')) continue;
        const conclusions = reasoner.given('B', { closure }).conclusions();
        for (const atom of reasoner.base.atoms) {
          const follows = (claim: string) => reasoner.entails(`B |~ ${claim}`, { closure });
          expect(conclusions[atom]).toBe(
            follows(atom) || (follows(`!${atom}`) ? false : undefined),
          );
        }
      }
    });
    atLeast(runs / 40, ['heir']);
  });
});
