// A truth-table oracle, written from the definitions. It shares no code with the packages: it has
// formulas of its own, and meets the product only as text.

export type Prop = string | boolean | ['!', Prop] | ['&&' | '||' | '^^' | '=>' | '<=>', Prop, Prop];
/** `[F]` is strict, and `[A, B]` is `A |~ B`. */
export type Rule = [Prop] | [Prop, Prop];
export type Valuation = Record<string, boolean>;

export function show(prop: Prop): string {
  if (!Array.isArray(prop)) return String(prop);
  return prop[0] === '!' ? `!${show(prop[1])}` : `(${show(prop[1])} ${prop[0]} ${show(prop[2])})`;
}
export const showRule = (rule: Rule) => rule.map(show).join(' |~ ');
export const showBase = (rules: Rule[]) => rules.map(showRule).join('\n');

export function holds(prop: Prop, world: Valuation): boolean {
  if (typeof prop === 'boolean') return prop;
  if (typeof prop === 'string') return world[prop];
  if (prop[0] === '!') return !holds(prop[1], world);
  const [a, b] = [holds(prop[1], world), holds(prop[2], world)];
  return { '&&': a && b, '||': a || b, '^^': a !== b, '=>': !a || b, '<=>': a === b }[prop[0]];
}

export const sides = (rule: Rule): [Prop, Prop] =>
  rule.length === 1 ? [['!', rule[0]], false] : rule;
export const material = (rule: Rule): Prop => ['=>', ...sides(rule)];

function namesIn(prop: Prop): string[] {
  if (Array.isArray(prop)) return prop.slice(1).flatMap(namesIn);
  return typeof prop === 'string' ? [prop] : [];
}
export const atomsIn = (rules: Rule[]) => [...new Set(rules.flat().flatMap(namesIn))];

export function worldsOver(atoms: string[]): Valuation[] {
  return Array.from({ length: 2 ** atoms.length }, (_, bits) =>
    Object.fromEntries(atoms.map((atom, i) => [atom, Boolean((bits >> i) & 1)])),
  );
}

// A set of statements is a bit mask.
export const linesOf = (set: number) =>
  [...Array(31).keys()].filter((i) => (set >> i) & 1).map((i) => i + 1);
export const maskOf = (statements: readonly { line: number }[]) =>
  statements.reduce((set, { line }) => set | (1 << (line - 1)), 0);
const sizeOf = (set: number) => linesOf(set).length;
const within = (part: number, whole: number) => (part & ~whole) === 0;

function subsetsOf(set: number): number[] {
  const subsets = [0];
  for (let part = set; part > 0; part = (part - 1) & set) subsets.push(part);
  return subsets;
}

export function minimalSubsets(set: number, property: (subset: number) => boolean): number[] {
  const good = subsetsOf(set).filter(property);
  return good.filter((a) => !good.some((b) => b !== a && within(b, a)));
}

export class Oracle {
  readonly all: number;
  readonly worlds: Valuation[];
  /** E0, E1, … down to the infinite rank. */
  readonly chain: number[];
  private readonly satisfied: number[];
  private readonly cache = new Map<string, number[]>();

  /** @param logic - Says what some statements admit, in place of a truth table. */
  constructor(
    readonly rules: Rule[],
    queries: Rule[] = [],
    private readonly logic?: (set: number, prop: Prop) => boolean,
  ) {
    this.all = 2 ** rules.length - 1;
    this.worlds = logic ? [] : worldsOver(atomsIn([...rules, ...queries]));
    this.satisfied = this.worlds.map((world) => this.satisfiedBy(world));
    this.chain = this.chainFrom(this.all);
  }

  satisfiedBy(world: Valuation) {
    return this.rules.reduce((set, rule, i) => set | (+holds(material(rule), world) << i), 0);
  }

  admits(set: number, prop: Prop) {
    if (this.logic) return this.logic(set, prop);
    const key = show(prop);
    if (!this.cache.has(key)) {
      const sets = this.satisfied.filter((_, w) => holds(prop, this.worlds[w]));
      this.cache.set(key, [...new Set(sets)]);
    }
    return this.cache.get(key)!.some((satisfied) => within(set, satisfied));
  }

  proves(set: number, query: Rule) {
    return !this.admits(set, ['!', material(query)]);
  }

  chainFrom(set: number): number[] {
    const next = this.rules.reduce(
      (kept, rule, i) =>
        (set >> i) & 1 && !this.admits(set, sides(rule)[0]) ? kept | (1 << i) : kept,
      0,
    );
    return next === set ? [set] : [set, ...this.chainFrom(next)];
  }

  get infinite() {
    return this.chain.at(-1)!;
  }
  get ranks() {
    return this.chain.slice(1).map((next, i) => this.chain[i] & ~next);
  }

  rankOf(query: Rule) {
    const rank = this.chain.findIndex((set) => this.admits(set, sides(query)[0]));
    return rank < 0 ? null : rank;
  }

  rankOfWorld(world: Valuation) {
    const rank = this.chain.findIndex((set) => within(set, this.satisfiedBy(world)));
    return rank < 0 ? null : rank;
  }

  remaining(query: Rule) {
    return this.chain[this.rankOf(query) ?? this.chain.length - 1];
  }

  /** The bases of any closure but `preferential`. */
  bases(query: Rule, closure: string): number[] {
    const [antecedent] = sides(query);
    if (closure === 'rational' || this.rankOf(query) === null) return [this.remaining(query)];
    const { infinite, ranks } = this;
    const fits = (set: number) => this.admits(set | infinite, antecedent);
    const finite = this.all & ~infinite;
    if (closure.endsWith('relevant')) {
      const lowest = (set: number) => set & ranks.find((rank) => rank & set)!;
      const relevant = minimalSubsets(finite, (set) => !fits(set))
        .map((set) => (closure === 'minimal-relevant' ? lowest(set) : set))
        .reduce((a, b) => a | b, 0);
      return [
        ranks.reduce((base, rank) => (fits(base) ? base : base & ~(rank & relevant)), this.all),
      ];
    }
    const measure = closure === 'lexicographic' ? sizeOf : (set: number) => set;
    const beats = (a: number, b: number) => {
      const rank = ranks.findLast((r) => measure(a & r) !== measure(b & r));
      if (rank === undefined) return false;
      return closure === 'lexicographic'
        ? sizeOf(a & rank) > sizeOf(b & rank)
        : within(b & rank, a & rank);
    };
    const fitting = subsetsOf(finite).filter(fits);
    return fitting.filter((b) => !fitting.some((a) => beats(a, b))).map((set) => set | infinite);
  }

  /** Whether a subset of the base entails the query preferentially. */
  preferential(query: Rule): (set: number) => boolean {
    const [a, b] = sides(query);
    const extended = new Oracle([...this.rules, [a, ['!', b]]]);
    return (set) => !extended.admits(extended.chainFrom(set | (this.all + 1)).at(-1)!, a);
  }

  entails(query: Rule, closure = 'rational') {
    if (closure === 'preferential') return this.preferential(query)(this.all);
    return this.bases(query, closure).every((base) => this.proves(base, query));
  }

  justifications(query: Rule, base = this.remaining(query)) {
    return minimalSubsets(base, (set) => this.proves(set, query));
  }
}
