// c-inference from its definition, by truth tables and Fourier–Motzkin elimination. It shares no
// code and no method with the product.
import { holds, linesOf, sides, type Oracle, type Prop, type Rule } from './oracle.js';

/** The weighted sum is above 0 if the row is strict, and otherwise at least 0. */
interface Row {
  weights: number[];
  strict: boolean;
}

const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** Without the rows that follow from another, or from no number being below 0. */
function needed(rows: Row[]): Row[] {
  const implies = (a: Row, b: Row) =>
    (a.strict || !b.strict) && a.weights.every((w, i) => w <= b.weights[i]);
  let kept: Row[] = [];
  for (const row of rows.filter(({ strict, weights }) => strict || weights.some((w) => w < 0))) {
    if (!kept.some((other) => implies(other, row)))
      kept = [...kept.filter((other) => !implies(row, other)), row];
  }
  return kept;
}

/** Whether some numbers, none below 0, meet all the rows. */
function solvable(given: Row[]): boolean {
  const rows = needed(given);
  if (rows.some(({ strict, weights }) => strict && weights.every((w) => w <= 0))) return false;
  const choices = (rows[0]?.weights ?? []).map((_, variable) => ({
    variable,
    above: rows.filter((row) => row.weights[variable] > 0),
    below: rows.filter((row) => row.weights[variable] < 0),
  }));
  const [next] = choices
    .filter(({ above, below }) => above.length + below.length > 0)
    .sort((a, b) => a.above.length * a.below.length - b.above.length * b.below.length);
  if (!next) return true;
  const { variable, above, below } = next;
  const bound = { weights: choices.map((_, i) => +(i === variable)), strict: false };
  const sums = [bound, ...above].flatMap((a) =>
    below.map((b) => {
      const weights = a.weights.map(
        (w, i) => w * -b.weights[variable] + b.weights[i] * a.weights[variable],
      );
      const divisor = weights.reduce(gcd) || 1;
      return { weights: weights.map((w) => w / divisor), strict: a.strict || b.strict };
    }),
  );
  return solvable([...rows.filter((row) => row.weights[variable] === 0), ...sums]);
}

export class ImpactsOracle {
  /** The finitely ranked defaults. */
  readonly defaults: number;

  constructor(readonly oracle: Oracle) {
    this.defaults = oracle.all & ~oracle.infinite;
  }

  /** The minimal sets of defaults that the possible worlds of a formula break. */
  broken(prop: Prop): number[] {
    const { oracle } = this;
    const worlds = oracle.worlds.filter((world) => holds(prop, world));
    const sets = [...new Set(worlds.map((world) => oracle.all & ~oracle.satisfiedBy(world)))];
    const possible = sets.filter((set) => !(set & oracle.infinite));
    return possible.filter((a) => !possible.some((b) => b !== a && (a & b) === b));
  }

  /** What the cheapest worlds that verify and that falsify a rule break. */
  cases(rule: Rule): [number[], number[]] {
    const [a, b] = sides(rule);
    return [this.broken(['&&', a, b]), this.broken(['&&', a, ['!', b]])];
  }

  /** The least cost among some sets, or null. @param impacts - By line. */
  cost(sets: number[], impacts: Map<number, bigint>) {
    const costs = sets.map((set) =>
      linesOf(set).reduce((sum, line) => sum + (impacts.get(line) ?? 0n), 0n),
    );
    return costs.reduce((least, cost) => (least === null || cost < least ? cost : least), null);
  }

  accepts(rule: Rule, impacts: Map<number, bigint>) {
    const [verified, falsified] = this.cases(rule).map((sets) => this.cost(sets, impacts));
    return falsified === null || (verified !== null && verified < falsified);
  }

  /** Whether all impacts that accept some of the defaults accept the query. */
  entails(query: Rule, accepted = this.defaults) {
    const { rules } = this.oracle;
    const row = (dearer, cheaper, strict) => ({
      weights: rules.map((_, i) => ((dearer >> i) & 1) - ((cheaper >> i) & 1)),
      strict,
    });
    // Each demand is met by one of its alternatives, each a list of rows.
    const demand = (cheap, dear, strict) => cheap.map((c) => dear.map((d) => row(d, c, strict)));
    const [agreeing, against] = this.cases(query);
    const demands = [
      demand(against, agreeing, false),
      ...linesOf(accepted).map((line) => demand(...this.cases(rules[line - 1]), true)),
    ];
    const meets = ([first, ...others], rows) =>
      !first ||
      first.some((more) => solvable([...rows, ...more]) && meets(others, [...rows, ...more]));
    return !meets(demands, []);
  }
}
