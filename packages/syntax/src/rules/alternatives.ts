// An antecedent multiplied out. Nothing is absorbed: in `a || a && b`, the second is the narrower.
import { conjunctsOf } from '../formulas/formula.js';
import type { Formula } from '../formulas/formula.js';
import { fold } from '../formulas/tree.js';
import type { Conjunction, Derived } from './tree.js';

export const MAX_ALTERNATIVES = 256;

/** Nothing stands for more than the limit. */
type Listed = readonly Conjunction[] | undefined;

/** The alternatives of a formula, and those of its negation. */
type Both = readonly [holds: Listed, fails: Listed];

function anyOf(parts: readonly Listed[]): Listed {
  const count = parts.reduce((sum, part) => sum + (part?.length ?? Infinity), 0);
  return count > MAX_ALTERNATIVES ? undefined : parts.flatMap((part) => part!);
}

function allOf(parts: readonly Listed[]): Listed {
  if (parts.some((part) => part?.length === 0)) return [];
  const count = parts.reduce((product, part) => product * (part?.length ?? Infinity), 1);
  if (count > MAX_ALTERNATIVES) return undefined;
  const common = parts.flatMap((part) => (part!.length === 1 ? part![0]! : []));
  let products: Conjunction[] = [common];
  for (const part of parts.filter((choices) => choices!.length > 1)) {
    products = products.flatMap((product) => part!.map((choice) => product.concat(choice)));
  }
  return products;
}

function differing([a, notA]: Both, [b, notB]: Both): Both {
  return [anyOf([allOf([a, notB]), allOf([notA, b])]), anyOf([allOf([a, b]), allOf([notA, notB])])];
}

const negated = ([holds, fails]: Both): Both => [fails, holds];

function combine(node: Formula, parts: Both[]): Both {
  const holding = parts.map(([holds]) => holds);
  const failing = parts.map(([, fails]) => fails);
  switch (node.kind) {
    case 'constant':
      return node.value ? [[[]], []] : [[], [[]]];
    case 'atom':
      return [[[[node.name, true]]], [[[node.name, false]]]];
    case 'not':
      return negated(parts[0]!);
    case 'and':
      return [allOf(holding), anyOf(failing)];
    case 'or':
      return [anyOf(holding), allOf(failing)];
    case 'implies':
      return [anyOf([failing[0], holding[1]]), allOf([holding[0], failing[1]])];
    case 'xor':
      return parts.reduce(differing);
    case 'iff':
      return parts.reduce((a, b) => negated(differing(a, b)));
  }
}

/** The formula as a conjunction of literals, if it is written as one, as most are. */
function plainConjunction(formula: Formula): Conjunction | undefined {
  const literals: [string, boolean][] = [];
  for (const part of conjunctsOf(formula)) {
    const inner = part.kind === 'not' ? part.operand : part;
    if (inner.kind !== 'atom') return undefined;
    literals.push([inner.name, inner === part]);
  }
  return literals;
}

/** Without repeats, or definitions that use each other twice over would double it with each line. */
function compact(alternatives: Listed): Listed {
  return alternatives?.map((conjunction) => [
    ...new Map(conjunction.map((literal) => [`${literal[1]} ${literal[0]}`, literal])).values(),
  ]);
}

export class Alternatives {
  /** By the name of each defined condition. */
  readonly #defined = new Map<string, Both>();

  constructor(derived: Iterable<Derived>) {
    for (const one of derived) {
      if (one.kind !== 'condition') continue;
      const [holds, fails] = this.#both(one.formula);
      this.#defined.set(one.name, [compact(holds), compact(fails)]);
    }
  }

  of(antecedent: Formula): Listed {
    const plain = plainConjunction(antecedent);
    if (plain?.every(([atom]) => !this.#defined.has(atom))) return [plain];
    return this.#both(antecedent)[0];
  }

  #both(formula: Formula): Both {
    return fold<Both>(formula, (node, parts) => {
      const defined = node.kind === 'atom' ? this.#defined.get(node.name) : undefined;
      return defined ?? combine(node, parts);
    });
  }
}
