// All that some formulas and sums rest on, through definitions, measures and counts, each seen once.
import type { Formula } from '@klm/syntax';
import { atomsOf, operandsOf } from '@klm/syntax/internal';
import type { Part, RuleText, Sum } from '@klm/syntax/internal';

export class Reach {
  readonly atoms = new Set<string>();
  readonly parts = new Set<Part>();

  constructor(private readonly rules: Pick<RuleText, 'comparisons' | 'derived'>) {}

  /** Takes in a formula and a sum, and gives the atoms that nothing earlier rests on. */
  newAtomsOf(formula: Formula | undefined, sum?: Sum): string[] {
    const found: string[] = [];
    const formulas = formula ? [formula] : [];
    const sums = sum ? [sum] : [];
    while (formulas.length + sums.length > 0) {
      for (const atom of atomsOf(formulas.splice(0))) {
        if (this.atoms.has(atom)) continue;
        this.atoms.add(atom);
        found.push(atom);
        const derived = this.rules.derived.get(this.rules.comparisons.get(atom)!.name);
        if (derived?.kind === 'condition') formulas.push(derived.formula);
        else if (derived) sums.push(derived.sum);
      }
      for (const [part] of sums.splice(0).flatMap(({ terms }) => terms)) {
        if (this.parts.has(part)) continue;
        this.parts.add(part);
        for (const operand of operandsOf(part)) sums.push(operand);
        for (const condition of part.kind === 'count' ? part.conditions : [])
          formulas.push(condition);
      }
    }
    return found;
  }
}
