// The evidence for a no.
import { inSourceOrder, type PricedWorld, type Prices, type Question } from '@klm/ranking/internal';
import type { QueryModule, StatementIndex, Statements, WholeWorld } from '@klm/ranking/internal';
import { firstMinimal, Separation } from '@klm/sat/internal';
import { and, not, type World } from '@klm/syntax';
import { atomsOf } from '@klm/syntax/internal';
import type { CostedWorld, Explanation, Impact } from './explanation.js';
import type { Inquiry } from './inquiry.js';

/** Up to this many atoms, a counterexample is a whole world. */
const WHOLE_WORLD = 64;
/** The bound on the search for a blocked argument, in candidate sets. */
const MAX_ROUNDS = 200;

/** A counterexample as results show it: the query's atoms first. */
export function toWorld(
  world: WholeWorld,
  question: Question,
  vocabulary: readonly string[],
): World {
  const atoms = new Set([
    ...atomsOf([question.antecedent, question.consequent]),
    ...(vocabulary.length <= WHOLE_WORLD ? vocabulary : world.relevant),
  ]);
  return Object.fromEntries(world.valuesOf([...atoms]));
}

/** A minimal set that admits the antecedent and entails the query, though what is kept does not. */
export function blockedArgument(module: QueryModule): Statements | 'none' | 'gave up' {
  const { selectable, statements, antecedent, consequent } = module;
  const agrees = and(antecedent, consequent);
  const disagrees = and(antecedent, not(consequent));
  const separation = new Separation(selectable, [], agrees, disagrees, MAX_ROUNDS);
  try {
    const whole = separation.test(statements);
    const found = firstMinimal(separation, statements, whole);
    if (!found) return whole.outcome === 'gave up' ? 'gave up' : 'none';
    // An argument found just before the bound may not be minimal yet.
    return firstMinimal(module.proves, found)!;
  } finally {
    separation.dispose();
  }
}

export function describePrices(
  inquiry: Inquiry,
  { impacts, against, agreeing }: Prices,
  vocabulary: readonly string[],
): Pick<Explanation, 'counterexample' | 'impacts' | 'cheapest'> {
  const priced = (statements: Iterable<StatementIndex>): Impact[] => {
    const paying = inSourceOrder(statements).filter((statement) => impacts.get(statement)! > 0n);
    return inquiry
      .cite(paying)
      .map((citation, at) => ({ ...citation, impact: String(impacts.get(paying[at]!)) }));
  };
  const describe = ({ world, cost, broken }: PricedWorld): CostedWorld => ({
    world: toWorld(world, inquiry.question, vocabulary),
    cost: String(cost),
    broken: priced(broken),
  });
  const cheapest = {
    counterexample: describe(against),
    agreeing: agreeing ? describe(agreeing) : null,
  };
  return {
    counterexample: cheapest.counterexample.world,
    impacts: priced(impacts.keys()),
    cheapest,
  };
}
