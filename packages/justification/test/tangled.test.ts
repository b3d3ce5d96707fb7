import { explain } from '@klm/justification';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { SHARE } from '../../../test/support/effort.js';
import { holds, maskOf, material, showBase } from '../../../test/support/oracle.js';
import { showRule, worldsOver } from '../../../test/support/oracle.js';
import { ENGINES } from '../../ranking/test/engines.js';

const ATOMS = [...'abcdefghij'];
const WORLDS = worldsOver(ATOMS);
const literal = fc
  .tuple(fc.constantFrom(...ATOMS), fc.boolean())
  .map(([atom, sign]) => (sign ? atom : ['!', atom]));
const pair = (sign) => fc.tuple(fc.constant(sign), literal, literal);
const rule = fc.tuple(fc.oneof(literal, pair('&&')), fc.oneof(literal, pair('||')));
const cases = fc.tuple(
  fc.array(rule, { minLength: 26, maxLength: 26 }),
  fc.tuple(fc.constant('&&'), pair('&&'), literal),
);

/** A statement is in a minimal conflict just if it is in a minimal set that some world breaks. */
function inConflicts(broken: number[], pool: number) {
  const sets = [...new Set(broken.map((set) => set & pool))];
  const isMinimal = (set) => !sets.some((other) => other !== set && (other & set) === other);
  return sets.filter(isMinimal).reduce((a, b) => a | b, 0);
}

// These bases have too many subsets for the usual oracle, and are hard enough for every search.
test.each(ENGINES.slice(-2))('the relevant defaults of tangled bases, on $name', async (engine) => {
  let dropped = 0;
  await forAll(cases, 120, async ([rules, antecedent]) => {
    const reasoner = await engine.load(showBase(rules));
    const query = showRule([antecedent, antecedent]);
    const ranks = reasoner.ranks.map(maskOf);
    const brokenBy = (world) =>
      rules.reduce((set, one, at) => (holds(material(one), world) ? set : set | (1 << at)), 0);
    const broken = WORLDS.filter((world) => holds(antecedent, world))
      .map(brokenBy)
      .filter((set) => (set & maskOf(reasoner.infinite)) === 0);
    for (const closure of ['basic-relevant', 'minimal-relevant']) {
      let expected = 0;
      for (let rank = 0; rank < (reasoner.rankOf(query) ?? 0); rank++) {
        const pool = ranks.slice(closure === 'basic-relevant' ? 0 : rank).reduce((a, b) => a | b);
        expected |= ranks[rank] & inConflicts(broken, pool);
      }
      const { discarded, vacuous } = explain(reasoner, query, { closure });
      if (!vacuous) expect(maskOf(discarded)).toBe(expected);
      if (expected !== 0) dropped++;
    }
    reasoner.dispose();
  });
  expect(dropped).toBeGreaterThan(60 * SHARE);
});
