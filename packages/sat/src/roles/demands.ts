// What the `only` claims of an individual demand of a successor.
import type { Literal } from '../solver.js';
import type { Claims } from './claims.js';
import type { Refuted } from './finder.js';
import { Hierarchy } from './hierarchy.js';
import type { Impossible } from './lessons.js';

/** A literal that a successor must have, for the sake of one claim. */
export interface Demand {
  readonly literal: Literal;
  readonly claim: Literal;
  /** The transitive role along which the claim is handed down, unless its filler is demanded. */
  readonly chain?: string;
}

export class Demands {
  readonly #hierarchy: Hierarchy;

  /** @param binds - Picks the role lines that count. */
  constructor(
    private readonly claims: Claims,
    binds: (statement: number) => boolean,
  ) {
    this.#hierarchy = new Hierarchy([...claims.roleLines].filter(([line]) => binds(line)));
  }

  /** What one `only` claim demands of a successor by a role. */
  of(claim: Literal, role: string): Demand[] {
    const hierarchy = this.#hierarchy;
    const { role: above, filler, chains } = this.claims.claimOf(claim)!;
    if (!hierarchy.isBelow(role, above)) return [];
    const demands: Demand[] = [{ literal: filler, claim }];
    for (const { role: chain, claim: literal } of chains) {
      const isBetween = hierarchy.isBelow(role, chain) && hierarchy.isBelow(chain, above);
      if (isBetween && hierarchy.transitive.has(chain)) demands.push({ literal, claim, chain });
    }
    return demands;
  }

  /** The claims to blame, where the successor for a `some` claim cannot meet some demands. */
  blame(some: Literal, demands: Iterable<Demand>, { failed, core }: Refuted): Impossible {
    const { role, filler } = this.claims.claimOf(some)!;
    const unblamed = new Set(failed.filter((literal) => literal !== filler));
    const claims = new Set([some]);
    const groups = new Set(core);
    for (const demand of demands) {
      if (!unblamed.delete(demand.literal)) continue;
      claims.add(demand.claim);
      for (const line of this.#linesBehind(demand, role)) groups.add(line);
    }
    return { claims: [...claims], groups: [...groups] };
  }

  #linesBehind({ claim, chain }: Demand, role: string): number[] {
    const hierarchy = this.#hierarchy;
    const above = this.claims.claimOf(claim)!.role;
    if (chain === undefined) return hierarchy.path(role, above);
    return [
      ...hierarchy.path(role, chain),
      hierarchy.transitive.get(chain)!,
      ...hierarchy.path(chain, above),
    ];
  }
}
