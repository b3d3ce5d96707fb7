// The quick ways to work with numbers and dates, against slow ones.
import { call, dateOf, dayOf, Rational, Registers, yearsBetween } from '@klm/numbers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';

const days = fc.integer({ min: -719_528, max: 2_932_896 });

test('days and years are those of the calendar', () =>
  forAll(
    fc.tuple(days, fc.integer({ min: -8, max: 8 }), fc.integer({ min: -2, max: 2 })),
    20_000,
    ([from, years, more]) => {
      expect(dayOf(dateOf(from))).toBe(from);
      const to = from + Math.round(365.25 * years) + more;
      const [start, end] = [from, to].map((day) => new Date(day * 86_400_000));
      const placeOf = (date) => 100 * date.getUTCMonth() + date.getUTCDate();
      expect(yearsBetween(from, to)).toBe(
        end.getUTCFullYear() - start.getUTCFullYear() - Number(placeOf(end) < placeOf(start)),
      );
    },
  ));

test.each([
  '2026-02-29',
  '2026-13-01',
  '2026-00-10',
  '2026-01-00',
  '20x6-01-01',
  '2026-1-011',
  '2026/01/01',
  '2026-01-0:',
])('%s is no date', (text) => expect(dayOf(text)).toBeUndefined());

const sized = (bits) => fc.bigInt({ min: 1n, max: 2n ** BigInt(bits) });
const bottoms = fc.oneof(
  fc.constantFrom(1n, 2n, 8n, 100n, 10n ** 5n, 10n ** 15n),
  sized(4),
  sized(52),
);
const fractions = fc
  .tuple(fc.constantFrom(-1n, 0n, 1n, 1n), fc.oneof(sized(6), sized(26), sized(53)), bottoms)
  .map(([sign, top, bottom]) => [sign * top, bottom]);

/** In units of ten to the minus some places, with halves away from zero. */
function unitsOf([top, bottom], places) {
  const size = (2n * (top < 0n ? -top : top) * 10n ** BigInt(places) + bottom) / (2n * bottom);
  return top < 0n ? -size : size;
}

test('a rational is rounded and shown as bigints would have it', () =>
  forAll(fc.tuple(fractions, fc.nat(20)), 10_000, ([fraction, places]) => {
    const number = Rational.ratio(...fraction);
    expect(number.rounded(places).key).toBe(
      Rational.ratio(unitsOf(fraction, places), 10n ** BigInt(places)).key,
    );
    const shown = number.shown();
    expect(shown).toMatch(/^(?!-0$)-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/);
    const ends = (10n ** 60n * fraction[0]) % fraction[1] === 0n;
    expect(Rational.parse(shown).key).toBe((ends ? number : number.rounded(12)).key);
  }));

test('registers give what rationals do, or nothing', async () => {
  const { note, atLeast } = tally();
  const names = ['addProduct', 'multiply', 'divide', 'min', 'max', 'floor', 'ceil', 'round'];
  await forAll(
    fc.tuple(fc.constantFrom(...names), fractions, fractions, fractions),
    10_000,
    ([name, ...given]) => {
      const [a, second, c] = given.map((fraction) => Rational.ratio(...fraction));
      const b = name === 'round' ? Rational.of(Number(given[1][1] % 21n)) : second;
      const registers = new Registers();
      const places = [a, b, c].map((number) => registers.add(number));
      if (name in registers) registers[name](...places);
      else registers.apply(name, ...places);
      note(`${name} ${registers.isKnown(places[0])}`);
      if (!registers.isKnown(places[0])) return;
      const slow = {
        addProduct: () => a.plus(b.times(c)),
        multiply: () => a.times(b),
        divide: () => a.over(b),
      };
      expect(registers.shown(places[0])).toBe((slow[name]?.() ?? call(name, [a, b])).shown());
    },
  );
  atLeast(100, [
    ...names.map((name) => `${name} true`),
    'addProduct false',
    'divide false',
    'round false',
  ]);
});
