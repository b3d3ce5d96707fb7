// The digits of a fraction of safe whole numbers. Turning a number into text takes longer than working a
// tax out, so the text of each group of four digits is kept once it has been made.
import { divides, isSafe } from './safe.js';

/** The powers of ten that are safe. */
export const POWERS = [...Array(16).keys()].map((exponent) => Number(`1e${exponent}`));

const GROUP = 10_000;

function remembered(textOf: (group: number) => string): (group: number) => string {
  let texts: (string | undefined)[] | undefined;
  return (group) => {
    texts ??= Array<undefined>(GROUP).fill(undefined);
    texts[group] ??= textOf(group);
    return texts[group];
  };
}

/** What follows the whole part. The scale is a power of ten that is above the rest. */
function decimalsOf(rest: number, scale: number): string {
  return rest === 0
    ? ''
    : `.${String(scale + rest)
        .slice(1)
        .replace(/0+$/, '')}`;
}

const leadingGroup = remembered(String);
const innerGroup = remembered((group) => String(GROUP + group).slice(1));
const decimalGroup = remembered((group) => decimalsOf(group, GROUP));

function digitsOf(whole: number): string {
  if (whole < GROUP) return leadingGroup(whole);
  const groups = Math.floor(whole / GROUP);
  return digitsOf(groups) + innerGroup(whole - groups * GROUP);
}

function decimalsOver(rest: number, bottom: number): string | undefined {
  const tenThousandths = (rest * GROUP) / bottom;
  if (isSafe(rest * GROUP) && Number.isInteger(tenThousandths)) return decimalGroup(tenThousandths);
  const scale = POWERS.find((power) => divides(bottom, power));
  return scale === undefined ? undefined : decimalsOf(rest * (scale / bottom), scale);
}

/** Nothing, unless they are sure to end within fifteen places. */
export function shortDecimal(top: number, bottom: number): string | undefined {
  const size = Math.abs(top);
  const whole = Math.floor(size / bottom);
  const decimals = decimalsOver(size - whole * bottom, bottom);
  if (decimals === undefined) return undefined;
  const unsigned = digitsOf(whole) + decimals;
  return top < 0 ? `-${unsigned}` : unsigned;
}
