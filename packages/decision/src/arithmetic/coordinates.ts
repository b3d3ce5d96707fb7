// What is left to solve for once a model has made every choice: the inputs, and the floors, products,
// quotients and years of sums of those. Equal ones are one, whatever line they come from.
import {
  added,
  call,
  constantOf,
  difference,
  isConstant,
  isWholeByForm,
  keyOfLinear,
  linearOf,
  primitive,
  Rational,
  scaled,
  shifted,
  wholeAndRest,
  ZERO,
} from '@klm/numbers';
import type { Linear, Numbered } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Extent } from '../domains/scale.js';

export type Form = Linear<Coordinate>;

/** Why something holds in a model: by some literals, and by other such reasons. */
export interface Because {
  readonly literals: readonly Literal[];
  readonly others: readonly Because[];
}

/** A literal that picks one of some constants in a row, and how much higher the row could be without it. */
export interface Item {
  readonly literal: Literal;
  readonly gain: Rational;
}

/** That a form is at least 0, or above. With no reason, it holds by definition or is being supposed. */
export interface Row {
  readonly form: Form;
  readonly isStrict: boolean;
  readonly because?: Because;
  /** Further literals on which it rests. */
  readonly items?: readonly Item[];
}

/** A function of two forms that no rows can state. */
export interface Curve {
  readonly kind: 'product' | 'quotient' | 'years';
  readonly operands: readonly [Form, Form];
  readonly line: number;
}

export interface Coordinate extends Numbered {
  /** The value that examples keep close to. */
  readonly anchor: Rational;
  /** For an input: whether a case can give it a number. */
  readonly accepts: ((number: Rational) => boolean) | undefined;
  /** The ends of its type. They are so far out that they are left aside until a point passes them. */
  readonly limits: Row[];
  /** What is known of it by definition. */
  readonly rows: Row[];
  /** What it is worked out from, unless it is an input. */
  readonly curve?: Curve;
  readonly floorOf?: Form;
}

const DAYS_PER_YEAR = Rational.parse('365.2425');
/** No anniversary is so many days from where years of the mean length would put it. */
const DRIFT = Rational.of(3);

export const atLeast = (a: Form, b: Form): Row => ({ form: difference(a, b), isStrict: false });
export const above = (a: Form, b: Form): Row => ({ form: difference(a, b), isStrict: true });
export const equal = (a: Form, b: Form): Row[] => [atLeast(a, b), atLeast(b, a)];

export class Coordinates {
  readonly #known = new Map<string, Coordinate>();

  input(
    fields: Pick<Coordinate, 'isWhole' | 'anchor' | 'accepts'>,
    [least, greatest]: Extent,
  ): Coordinate {
    const coordinate: Coordinate = { ...fields, id: this.#known.size, limits: [], rows: [] };
    const own = linearOf(coordinate);
    const at = (end: number): Form => constantOf(Rational.of(end));
    if (fields.isWhole && Number.isFinite(least))
      coordinate.limits.push(atLeast(own, at(least)), atLeast(at(greatest), own));
    this.#known.set(`input ${coordinate.id}`, coordinate);
    return coordinate;
  }

  /** A number of which only its range is known. */
  opaque({
    id,
    isWhole,
    range: { low, high },
  }: Numbered & { readonly range: Record<'low' | 'high', Rational | undefined> }): Form {
    return this.#named(`opaque ${id}`, isWhole, {}, (own) => [
      ...(low ? [atLeast(own, constantOf(low))] : []),
      ...(high ? [atLeast(constantOf(high), own)] : []),
    ]);
  }

  floor(form: Form): Form {
    const [whole, rest] = wholeAndRest(form);
    if (isConstant(rest)) return whole;
    const floor = this.#named(`floor ${keyOfLinear(rest)}`, true, { floorOf: rest }, (own) => [
      atLeast(rest, own),
      above(shifted(own, Rational.ONE), rest),
    ]);
    return added(whole, floor);
  }

  product(a: Form, b: Form, line: number): Form {
    if (isConstant(a)) return scaled(b, a.constant);
    if (isConstant(b)) return scaled(a, b.constant);
    const [[first, x], [second, y]] = [primitive(a), primitive(b)];
    const operands = keyOfLinear(x) < keyOfLinear(y) ? ([x, y] as const) : ([y, x] as const);
    const product = this.#curved(
      { kind: 'product', operands, line },
      operands.every(isWholeByForm),
    );
    return scaled(product, first.times(second));
  }

  quotient(a: Form, b: Form, line: number): Form {
    if (isConstant(b))
      return b.constant.sign === 0 ? ZERO : scaled(a, Rational.ONE.over(b.constant));
    const [[first, x], [second, y]] = [primitive(a), primitive(b)];
    const quotient = this.#curved({ kind: 'quotient', operands: [x, y], line }, false);
    return scaled(quotient, first.over(second));
  }

  years(from: Form, to: Form, line: number): Form {
    if (isConstant(from) && isConstant(to))
      return constantOf(call('years', [from.constant, to.constant]));
    const days = difference(to, from);
    return this.#curved({ kind: 'years', operands: [from, to], line }, true, (own) => [
      atLeast(shifted(days, DRIFT), scaled(own, DAYS_PER_YEAR)),
      atLeast(shifted(scaled(own, DAYS_PER_YEAR), DAYS_PER_YEAR.plus(DRIFT)), days),
    ]);
  }

  #curved(curve: Curve, isWhole: boolean, rowsOf: (own: Form) => Row[] = () => []): Form {
    const key = `${curve.kind} ${curve.operands.map(keyOfLinear).join()}`;
    return this.#named(key, isWhole, { curve }, rowsOf);
  }

  #named(
    key: string,
    isWhole: boolean,
    meaning: Pick<Coordinate, 'curve' | 'floorOf'>,
    rowsOf: (own: Form) => Row[],
  ): Form {
    let coordinate = this.#known.get(key);
    if (!coordinate) {
      const id = this.#known.size;
      coordinate = {
        id,
        isWhole,
        anchor: Rational.ZERO,
        accepts: undefined,
        limits: [],
        rows: [],
        ...meaning,
      };
      coordinate.rows.push(...rowsOf(linearOf(coordinate)));
      this.#known.set(key, coordinate);
    }
    return linearOf(coordinate);
  }
}

/** The literals on which some rows rest. */
export function literalsOf(rows: readonly Row[]): Literal[] {
  const reasons = new Set(rows.flatMap(({ because }) => because ?? []));
  for (const { others } of reasons) for (const other of others) reasons.add(other);
  const picks = rows.flatMap(({ items = [] }) => items.map(({ literal }) => literal));
  return [...new Set([...picks, ...[...reasons].flatMap(({ literals }) => literals)])];
}
