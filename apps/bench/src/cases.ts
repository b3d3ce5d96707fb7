// Many cases on a worked example: a situation for each, against two queries for each atom.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createReasoner, type Closure, type Reasoner, type World } from '@klm/ranking';
import { and, atom, defeasible, not, type Formula } from '@klm/syntax';
import { seeded } from './inputs.js';
import { timeCall } from './measure.js';

export const EXAMPLE = 'bicycles.klm';
const COUNT = 10_000;

/** Distinct cases that are possible, of one to six facts each. */
function casesFor(reasoner: Reasoner): World[] {
  const { atoms } = reasoner.base;
  const below = seeded();
  const cases = new Map<string, World>();
  while (cases.size < COUNT) {
    const chosen = Array.from({ length: 1 + below(6) }, () => atoms[below(atoms.length)]!).sort();
    const facts = Object.fromEntries(chosen.map((name) => [name, below(2) === 0]));
    if (reasoner.given(facts).possible) cases.set(JSON.stringify(facts), facts);
  }
  return [...cases.values()];
}

function byQueries(reasoner: Reasoner, facts: World): World {
  const literal = ([name, value]: [string, boolean]): Formula =>
    value ? atom(name) : not(atom(name));
  const antecedent = and(Object.entries(facts).map(literal));
  const entries = reasoner.base.atoms.flatMap((name): [string, boolean][] => [
    [name, true],
    [name, false],
  ]);
  return Object.fromEntries(
    entries.filter((entry) => reasoner.entails(defeasible(antecedent, literal(entry)))),
  );
}

/** The milliseconds that all the cases take, each way. */
export async function timeCases(closure: Closure): Promise<{ given: number; queries: number }> {
  const text = readFileSync(new URL(`../../../examples/${EXAMPLE}`, import.meta.url));
  using reasoner = await createReasoner(text, { closure });
  const cases = casesFor(reasoner);
  const given = await timeCall(() => cases.map((facts) => reasoner.given(facts).conclusions()));
  const queries = await timeCall(() => cases.map((facts) => byQueries(reasoner, facts)));
  deepStrictEqual(given.value, queries.value);
  return { given: given.ms, queries: queries.ms };
}
