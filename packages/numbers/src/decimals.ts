// The digits of a fraction of safe whole numbers. Most amounts are hundredths or the like.

/** The powers of ten that are safe. */
export const POWERS = [...Array(16).keys()].map((exponent) => Number(`1e${exponent}`));

/** What follows the whole part, for each number of hundredths. */
const HUNDREDTHS = Array.from({ length: 100 }, (_, count) => decimalsOf(count, 100));

/** @param scale - A power of ten that is above the rest. */
function decimalsOf(rest: number, scale: number): string {
  if (rest === 0) return '';
  let digits = scale + rest;
  while (Number.isInteger(digits / 10)) digits /= 10;
  return `.${String(digits).slice(1)}`;
}

function decimalsOver(rest: number, bottom: number): string | undefined {
  if (Number.isInteger(100 / bottom)) return HUNDREDTHS[rest * (100 / bottom)];
  for (let places = 3; places < POWERS.length; places++) {
    const times = POWERS[places]! / bottom;
    if (Number.isInteger(times)) return decimalsOf(rest * times, POWERS[places]!);
  }
  return undefined;
}

/** Nothing, unless the bottom divides a safe power of ten. */
export function shortDecimal(top: number, bottom: number): string | undefined {
  const size = Math.abs(top);
  const whole = Math.floor(size / bottom);
  const decimals = decimalsOver(size - whole * bottom, bottom);
  if (decimals === undefined) return undefined;
  return top < 0 ? `-${whole}${decimals}` : whole + decimals;
}
