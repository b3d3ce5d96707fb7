// Type elimination, written from the definitions. It shares no code with the packages, and meets them
// only as text. To the other oracle a restriction is a name, and a role line a strict statement.
import { holds, material, Oracle, show } from './oracle.js';
import type { Prop, Rule, Valuation } from './oracle.js';

export interface Signature {
  classes: string[];
  roles: string[];
  /** What restrictions are about. Each may hold restrictions on those before it. */
  fillers: Prop[];
}

export const some = (role: string, filler: Prop) => `(${role} some ${show(filler)})`;
/** The same as `!(role some filler)`. */
export const onlyNot = (role: string, filler: Prop) => `(${role} only !${show(filler)})`;

const isRoleLine = (rule: Rule) => /^(?:role|transitive) /.test(show(rule[0]));

/** Every way to give the classes and the restrictions a value. */
function typesOver({ classes, roles, fillers }: Signature) {
  const bitOf = (role: number, filler: number) => 1 << (role * fillers.length + filler);
  const restrictions = roles.length * fillers.length;
  return Array.from({ length: 2 ** (restrictions + classes.length) }, (_, bits) => {
    const world: Valuation = {};
    classes.forEach((name, at) => (world[name] = Boolean((bits >> (restrictions + at)) & 1)));
    roles.forEach((role, r) =>
      fillers.forEach((filler, f) => {
        world[some(role, filler)] = (bits & bitOf(r, f)) !== 0;
        world[onlyNot(role, filler)] = (bits & bitOf(r, f)) === 0;
      }),
    );
    const filled = fillers.map((filler) => holds(filler, world));
    return { world, filled, somes: bits % 2 ** restrictions, bitOf };
  });
}

export class OntologyOracle {
  /** Ranks and closures, once no more defaults become strict. */
  readonly ranked: Oracle;
  /** The strict statements before each pass of ranking. The last has all of the infinite rank. */
  readonly passes: number[] = [];
  private readonly types;
  private readonly surviving = new Map<number, number[]>();
  private readonly admitted = new Map<string, number[]>();

  constructor(
    private readonly rules: Rule[],
    private readonly signature: Signature,
  ) {
    this.types = typesOver(signature).map((type) => {
      const keeps = (rule: Rule) => isRoleLine(rule) || holds(material(rule), type.world);
      return { ...type, kept: rules.reduce((set, rule, i) => set | (+keeps(rule) << i), 0) };
    });
    let strict = rules.reduce((set, rule, i) => set | (+(rule.length === 1) << i), 0);
    for (;;) {
      const binding = strict;
      this.passes.push(binding);
      // A role line has no antecedent, and so is never ranked.
      const asRanked = rules.map((rule): Rule => (isRoleLine(rule) ? [true] : rule));
      this.ranked = new Oracle(asRanked, [], (set, prop) => this.admits(set, binding, prop));
      if (this.ranked.infinite === binding) return;
      strict = this.ranked.infinite;
    }
  }

  /** Whether an individual can satisfy a formula and `set`, while those of them in `strict` bind all. */
  admits(
    set: number,
    strict: number,
    prop: Prop,
    facts: (world: Valuation) => boolean = () => true,
  ) {
    const key = `${set & strict} ${show(prop)}`;
    if (!this.admitted.has(key)) {
      const fitting = this.survivors(set & strict).filter((t) => holds(prop, this.types[t].world));
      this.admitted.set(key, fitting);
    }
    return this.admitted
      .get(key)!
      .some((t) => (set & ~this.types[t].kept) === 0 && facts(this.types[t].world));
  }

  private survivors(strict: number) {
    if (this.surviving.has(strict)) return this.surviving.get(strict)!;
    const { roles, fillers } = this.signature;
    const lines = this.rules.filter((_, i) => (strict >> i) & 1).map((rule) => show(rule[0]));
    const below = roles.map((a) =>
      roles.map((b) => a === b || lines.includes(`role ${a} => ${b}`)),
    );
    for (const k of roles.keys())
      for (const a of roles.keys())
        for (const b of roles.keys()) below[a][b] ||= below[a][k] && below[k][b];

    // What an individual has, by being linked to one of a type by a role.
    const gives = (type, role: number) => {
      let somes = 0;
      for (const [above, name] of roles.entries()) {
        if (!below[role][above]) continue;
        for (const f of fillers.keys()) {
          const isPassed =
            lines.includes(`transitive ${name}`) && type.somes & type.bitOf(above, f);
          if (!type.filled[f] && !isPassed) continue;
          for (const top of roles.keys()) if (below[above][top]) somes |= type.bitOf(top, f);
        }
      }
      return somes;
    };
    const all = [...this.types.keys()].filter((t) => (strict & ~this.types[t].kept) === 0);
    const given = new Map(all.map((t) => [t, roles.map((_, role) => gives(this.types[t], role))]));
    let alive = all;
    for (let before = -1; before !== alive.length;) {
      before = alive.length;
      const witnesses = roles.flatMap((_, role) =>
        fillers.map((_, f) => {
          const fitting = alive.filter((t) => this.types[t].filled[f]);
          return [...new Set(fitting.map((t) => given.get(t)![role]))];
        }),
      );
      alive = alive.filter((t) => {
        const { somes } = this.types[t];
        return witnesses.every(
          (options, bit) => !((somes >> bit) & 1) || options.some((g) => (g & ~somes) === 0),
        );
      });
    }
    this.surviving.set(strict, alive);
    return alive;
  }
}
