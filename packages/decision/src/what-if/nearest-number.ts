// How far a summed input must move. Its thresholds are no constants of the rule set, so they are sought.
import { Rational } from '@klm/numbers';

/** A threshold is sought to so many places. */
const PLACES = 6;
/** One that goes on beyond those is rounded to so many, if that will do. */
const ROUNDED_PLACES = 2;

/** What can be asked about moving the input up. */
export interface Reach {
  /** Whether some move that goes no further than a number will do. */
  upTo(number: Rational): boolean;
  /** Whether a move to just that number will. */
  at(number: Rational): boolean;
}

const placesOf = (number: Rational): number => number.decimal()!.split('.')[1]?.length ?? 0;

/** The least multiple of a step, above one number, that is far enough. The other number is. */
function firstEnough(from: Rational, enough: Rational, step: Rational, reach: Reach): Rational {
  let low = from.over(step).floor();
  let high = enough.over(step).ceil();
  while (high.minus(low).compare(Rational.ONE) > 0) {
    const middle = low.plus(high).times(Rational.HALF).floor();
    if (reach.upTo(middle.times(step))) high = middle;
    else low = middle;
  }
  return high.times(step);
}

/** Moves up from a number no further than a person would write: to 99.5, or past it to 99.6. */
export function moveUp(from: Rational, enough: Rational, isWhole: boolean, reach: Reach): void {
  const step = isWhole ? Rational.ONE : Rational.power(-PLACES);
  const first = firstEnough(from, enough, step, reach);
  if (placesOf(first) < PLACES && reach.at(first)) return;
  const last = first.minus(step);
  const written = placesOf(last);
  for (
    let places = written < PLACES ? written : ROUNDED_PLACES;
    places <= PLACES && !isWhole;
    places++
  ) {
    const unit = Rational.power(-places);
    if (reach.at(last.over(unit).floor().plus(Rational.ONE).times(unit))) return;
  }
}
