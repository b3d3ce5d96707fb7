// The ∀-rule and the ∀₊-rule of the tableau for SH: what the universal restrictions of an individual
// add to the label of a successor.
import type { Literal } from '@klm/sat';
import type { Refuted } from '@klm/sat/internal';
import type { Abstraction } from './abstraction.js';
import { Hierarchy } from './hierarchy.js';
import type { Clash } from './lemmas.js';

/** A literal that a successor must have, for the sake of one universal restriction. */
export interface Requirement {
  readonly literal: Literal;
  readonly universal: Literal;
  /** The transitive role along which the restriction is handed down, unless the literal is its filler. */
  readonly chain?: string;
}

export class UniversalRule {
  readonly #hierarchy: Hierarchy;

  /** @param binds - Picks the role axioms that count. */
  constructor(
    private readonly abstraction: Abstraction,
    binds: (axiom: number) => boolean,
  ) {
    this.#hierarchy = new Hierarchy([...abstraction.roleAxioms].filter(([line]) => binds(line)));
  }

  /** What one universal restriction requires of a successor by a role. */
  of(universal: Literal, role: string): Requirement[] {
    const hierarchy = this.#hierarchy;
    const { role: above, filler, chains } = this.abstraction.restrictionOf(universal)!;
    if (!hierarchy.isBelow(role, above)) return [];
    const requirements: Requirement[] = [{ literal: filler, universal }];
    for (const { role: chain, universal: literal } of chains) {
      const isBetween = hierarchy.isBelow(role, chain) && hierarchy.isBelow(chain, above);
      if (isBetween && hierarchy.transitive.has(chain))
        requirements.push({ literal, universal, chain });
    }
    return requirements;
  }

  /** The restrictions to blame, where the successor for an existential one cannot have its label. */
  blame(some: Literal, requirements: Iterable<Requirement>, { failed, core }: Refuted): Clash {
    const { role, filler } = this.abstraction.restrictionOf(some)!;
    const unblamed = new Set(failed.filter((literal) => literal !== filler));
    const restrictions = new Set([some]);
    const groups = new Set(core);
    for (const requirement of requirements) {
      if (!unblamed.delete(requirement.literal)) continue;
      restrictions.add(requirement.universal);
      for (const line of this.#linesBehind(requirement, role)) groups.add(line);
    }
    return { restrictions: [...restrictions], groups: [...groups] };
  }

  #linesBehind({ universal, chain }: Requirement, role: string): number[] {
    const hierarchy = this.#hierarchy;
    const above = this.abstraction.restrictionOf(universal)!.role;
    if (chain === undefined) return hierarchy.path(role, above);
    return [
      ...hierarchy.path(role, chain),
      hierarchy.transitive.get(chain)!,
      ...hierarchy.path(chain, above),
    ];
  }
}
