// How far a summed input goes among the affected cases, by bisection. Each bound that it gives was refuted.
import { call, Rational, scaled } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Cut } from '../domains/cut.js';
import type { Scale } from '../domains/scale.js';
import type { Affected } from './affected.js';
import { endsOfSide } from './box.js';
import type { Side } from './box.js';

/** A number that goes as far as this is taken to have no bound. */
const FAR = Rational.power(12);
/** A bound that cases come so near is tight. */
const HAIR = Rational.power(-6);
const MAX_PLACES = 3;
const GALLOP = Rational.of(8);

/** Whether some affected case may reach a cut. */
type MayReach = (cut: Cut) => boolean;

const at = (number: Rational): Cut => ({ number, isPast: false });

/** The first cut that nothing reaches, between a number that is reached and one that is not. */
function bisected(mayReach: MayReach, start: Rational, end: Rational, isWhole: boolean): Cut {
  let reached = start.floor();
  let missed = end;
  function tryAt(number: Rational): void {
    if (mayReach(at(number))) reached = number;
    else missed = number;
  }
  for (let step = Rational.ONE; reached.plus(step).compare(missed) < 0; step = step.times(GALLOP))
    tryAt(reached.plus(step));
  for (let places = 0; places <= MAX_PLACES; places++) {
    const unit = Rational.power(-places);
    while (missed.minus(reached).compare(unit) > 0) {
      const units = missed.minus(reached).over(unit).times(Rational.HALF).ceil();
      tryAt(reached.plus(units.times(unit)));
    }
    if (isWhole) break;
    const past = { number: reached, isPast: true };
    if (!mayReach(past)) return past;
    if (mayReach(at(missed.minus(HAIR)))) break;
  }
  return at(missed);
}

/** The last number of a side that is worth asking about, counted one way. */
function edgeOf(side: Side, way: Rational): Rational {
  const { type, extent } = side.domain as Scale;
  const isUp = way.sign > 0;
  const end = endsOfSide(side)[Number(isUp)];
  if (!end) return type === 'date' ? Rational.of(extent[Number(isUp)]!).times(way) : FAR;
  const number = end.number.times(way);
  if (type === 'number') return number.minus(HAIR);
  return isUp ? number.minus(Rational.ONE) : number;
}

/** A cut within the first or the last cell of a side, beyond which no affected case meets some gates. */
export function thresholdOn(
  affected: Affected,
  side: Side,
  gates: readonly Literal[],
  direction: 1 | -1,
): Cut | undefined {
  const way = Rational.of(direction);
  const quantity = scaled(side.term.quantity!(), way);
  const mayReach: MayReach = (cut) => {
    const number = (cut.isPast ? cut.number.plus(HAIR) : cut.number).times(way);
    const gate = affected.logic.arithmetic.bounds.reaches(quantity, cut);
    return affected.mayMeet([gate, ...gates], (found) =>
      affected.space.moved(found, side.input, number),
    );
  };
  const edge = edgeOf(side, way);
  if (mayReach(at(edge))) return undefined;
  const known = affected.knownWith(gates).map(({ numbers }) => numbers[side.input]!.times(way));
  if (known.length === 0) return undefined;
  const isWhole = (side.domain as Scale).type !== 'number';
  const { number, isPast } = bisected(mayReach, call('max', known), edge, isWhole);
  if (!isWhole && number.equals(edge)) return undefined;
  return direction > 0 ? { number, isPast } : { number: number.negated(), isPast: !isPast };
}
