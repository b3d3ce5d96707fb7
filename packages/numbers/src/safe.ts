/** Rounding never brings a whole number that is past the safe ones back among them. */
export function isSafe(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}

/** A quotient of safe whole numbers is never rounded to a whole one, and this is far quicker than `%`. */
export function divides(part: number, whole: number): boolean {
  return Number.isInteger(whole / part);
}

/** The power of ten that makes a double's shortest decimal whole, if that has few places. Otherwise NaN. */
export function scaleOf(number: number): number {
  if (Number.isSafeInteger(number)) return 1;
  // No two decimals of up to 15 digits have the same double.
  for (let bottom = 10; bottom <= 1e6; bottom *= 10) {
    const top = Math.round(number * bottom);
    if (top / bottom === number && Math.abs(top) < 1e15) return bottom;
  }
  return NaN;
}

/** The least of two bottoms and their product that both divide. */
export function commonBottom(a: number, b: number): number {
  if (a === b || b === 1 || divides(b, a)) return a;
  return divides(a, b) ? b : a * b;
}

/** A fraction in whole units, with halves away from zero. NaN if that is not safe to work out. */
export function roundedUnits(top: number, bottom: number, unitsInOne: number): number {
  const doubled = 2 * Math.abs(top) * unitsInOne + bottom;
  if (!isSafe(doubled) || !isSafe(2 * bottom)) return NaN;
  const units = Math.floor(doubled / (2 * bottom));
  return top < 0 ? 0 - units : units;
}
