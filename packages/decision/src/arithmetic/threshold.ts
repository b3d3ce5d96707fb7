// A score against a bound, as a decision diagram over its items. The theory would have to refuse each
// way to pick the items by itself.
import { firstWhere } from '@klm/common';
import { call, Rational } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { FALSE, TRUE } from '../circuit/constants.js';
import type { Choice, Quantity } from './quantity.js';
import type { Wiring } from './wiring.js';

const MAX_ITEMS = 500;
const MAX_GATES = 200_000;

interface Worth {
  readonly gate: Literal;
  readonly points: Rational;
}

/** What an item can be worth, the least first. */
type Item = readonly Worth[];

/** The bounds, from above one to at most another, for which the items from some level on give one gate. */
interface Stretch {
  readonly above: Rational | undefined;
  readonly upTo: Rational | undefined;
  readonly gate: Literal;
}

function itemsOf({ terms }: Quantity, placeOf: (gate: Literal) => number): Item[] {
  const items = terms.map(([node, factor]) => {
    const { options } = node as Choice;
    const item = options.map(({ gate, value }) => ({ gate, points: value.constant.times(factor) }));
    const place = options.reduce((least, { gate }) => Math.min(least, placeOf(gate)), Infinity);
    return { item: item.sort((a, b) => a.points.compare(b.points)), place };
  });
  // Items about one input then lie side by side, so two ways to write a score are compared item by item.
  return items.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/** The gate for a quantity of choices among constants being at least 0, unless that takes too many. */
export function thresholdOf(
  logic: Wiring,
  quantity: Quantity,
  placeOf: (gate: Literal) => number,
): Literal | undefined {
  if (quantity.terms.length > MAX_ITEMS) return undefined;
  const items = itemsOf(quantity, placeOf);
  const levels: Stretch[][] = [];
  let [least, most] = [Rational.ZERO, Rational.ZERO];
  for (let level = items.length; level >= 0; level--) {
    least = least.plus(items[level]?.[0]!.points ?? Rational.ZERO);
    most = most.plus(items[level]?.at(-1)!.points ?? Rational.ZERO);
    levels[level] = [
      { above: undefined, upTo: least, gate: TRUE },
      { above: most, upTo: undefined, gate: FALSE },
    ];
  }
  let gates = 0;

  /** That the items from a level on are worth at least so much. */
  function reaching(level: number, bound: Rational): Stretch | undefined {
    const known = levels[level]!;
    const place = firstWhere(0, known.length - 1, (at) => known[at]!.upTo!.compare(bound) >= 0);
    const found = known[place]!;
    if (!found.above || found.above.compare(bound) < 0) return found;
    gates += items[level]!.length;
    if (gates > MAX_GATES) return undefined;
    const [aboves, upTos]: [Rational[], Rational[]] = [[], []];
    const ways: Literal[] = [];
    for (const { gate, points } of items[level]!) {
      const rest = reaching(level + 1, bound.minus(points));
      if (!rest) return undefined;
      if (rest.above) aboves.push(rest.above.plus(points));
      if (rest.upTo) upTos.push(rest.upTo.plus(points));
      // What is enough with the least that the item can be worth is enough whatever it is worth.
      ways.push(ways.length === 0 ? rest.gate : logic.and([gate, rest.gate]));
    }
    const stretch = {
      above: call('max', aboves),
      upTo: call('min', upTos),
      gate: logic.or(ways),
    };
    known.splice(place, 0, stretch);
    return stretch;
  }
  return reaching(0, quantity.constant.negated())?.gate;
}
