// An antecedent multiplied out. Nothing is absorbed: in `a || a && b`, the second is the narrower.
import { conjunctsOf, fold, type Formula } from '../values/formula.js';
import type { Conjunction } from './rule-text.js';

export const MAX_ALTERNATIVES = 256;

/** Nothing stands for more than the limit. */
type Alternatives = readonly Conjunction[] | undefined;

/** The alternatives of a formula, and those of its negation. */
type Both = readonly [holds: Alternatives, fails: Alternatives];

function anyOf(parts: readonly Alternatives[]): Alternatives {
  const count = parts.reduce((sum, part) => sum + (part?.length ?? Infinity), 0);
  return count > MAX_ALTERNATIVES ? undefined : parts.flatMap((part) => part!);
}

function allOf(parts: readonly Alternatives[]): Alternatives {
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

export function alternativesOf(antecedent: Formula): Alternatives {
  const plain = plainConjunction(antecedent);
  return plain ? [plain] : fold(antecedent, combine)[0];
}
