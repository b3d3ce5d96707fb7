// What each atom of a rule set stands for: a comparison, or the name of a defined condition. Nothing
// here puts a definition in twice, so work does not grow with the number of its uses.
import { atomsOf } from '../formulas/formula.js';
import type { Formula } from '../formulas/formula.js';
import { fold } from '../formulas/tree.js';
import type { Comparison, Derived, Measure, Traits } from './tree.js';

export class Atoms {
  readonly comparisons = new Map<string, Comparison>();
  /** By name, each after all that it rests on. */
  readonly derived = new Map<string, Derived>();
  /** For the atoms that are more than a name against constants. */
  readonly traits = new Map<string, Traits>();
  /** A number for each way that a condition is written, and that of each definition. */
  readonly #keys = new Map<string, number>();

  add(name: string, comparison: Comparison, traits?: Traits): Formula & { kind: 'atom' } {
    if (!this.comparisons.has(name)) this.comparisons.set(name, comparison);
    if (traits) this.traits.set(name, traits);
    return { kind: 'atom', name };
  }

  addMeasure(measure: Measure): void {
    if (!this.derived.has(measure.name)) this.derived.set(measure.name, measure);
  }

  /** @returns How deep it is. */
  define(name: string, formula: Formula): number {
    const { mentions, canFail, depth, key } = this.traitsOf(formula);
    this.derived.set(name, { kind: 'condition', name, formula });
    this.#keys.set(name, key);
    const comparison = { name, operator: '=', constants: [true] } as const;
    this.add(name, comparison, { mentions, canFail, depth: depth + 1 });
    return depth;
  }

  /** The condition that a formula is the name of, if it is one. */
  definedBy(formula: Formula): Formula | undefined {
    const derived = formula.kind === 'atom' ? this.derived.get(formula.name) : undefined;
    return derived?.kind === 'condition' ? derived.formula : undefined;
  }

  mentionsOf(formula: Formula): Set<string> {
    const mentions = new Set<string>();
    for (const atom of atomsOf([formula])) {
      const names = this.traits.get(atom)?.mentions ?? [this.comparisons.get(atom)!.name];
      for (const name of names) mentions.add(name);
    }
    return mentions;
  }

  /** With a key that conditions share if they are written alike. */
  traitsOf(formula: Formula): Traits & { readonly key: number } {
    const all = [...atomsOf([formula])].flatMap((atom) => this.traits.get(atom) ?? []);
    return {
      mentions: this.mentionsOf(formula),
      canFail: all.some(({ canFail }) => canFail),
      depth: all.reduce((most, { depth }) => Math.max(most, depth), 0),
      key: fold<number>(formula, (node, parts) => this.#keyOf(node, parts)),
    };
  }

  #keyOf(node: Formula, parts: readonly number[]): number {
    let text = `${node.kind} ${node.kind === 'constant' ? node.value : parts.join()}`;
    if (node.kind === 'atom') {
      if (this.definedBy(node)) return this.#keys.get(node.name)!;
      const { name, operator, constants } = this.comparisons.get(node.name)!;
      text = JSON.stringify([name, operator, constants.map(String)]);
    }
    const key = this.#keys.get(text) ?? this.#keys.size;
    this.#keys.set(text, key);
    return key;
  }
}
