// Formulas and concepts are trees of the same connectives, over different leaves.
import type { Formula } from './formula-type.js';

export type Associative = 'and' | 'or' | 'xor' | 'iff';

export type Tree<Leaf> =
  | Leaf
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'not'; readonly operand: Tree<Leaf> }
  | { readonly kind: Associative; readonly operands: readonly Tree<Leaf>[] }
  | { readonly kind: 'implies'; readonly premise: Tree<Leaf>; readonly conclusion: Tree<Leaf> };

export type Atom = Extract<Formula, { kind: 'atom' }>;

/** A node that is no leaf, without its parts. */
export type Connective =
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'not' | 'implies' | Associative };

type AnyTree = Tree<{ readonly kind: 'atom' | 'class' | 'some' | 'only' }>;

function partsOf(tree: AnyTree): readonly AnyTree[] {
  switch (tree.kind) {
    case 'not':
      return [tree.operand];
    case 'implies':
      return [tree.premise, tree.conclusion];
    case 'and':
    case 'or':
    case 'xor':
    case 'iff':
      return tree.operands;
    default:
      return [];
  }
}

type Combine<Value, Node> = (node: Node, parts: Value[]) => Value;

const MAX_RECURSION = 64;

/**
 * Computes a value for a tree from the values of its parts, left to right. Every traversal goes
 * through here. No depth of tree overflows the call stack.
 */
export function fold<Value, Node extends AnyTree = Formula>(
  tree: Node,
  combine: Combine<Value, Node>,
  depth = 0,
): Value {
  if (tree.kind === 'atom') return combine(tree, []);
  if (depth === MAX_RECURSION) return foldDeep(tree, combine);
  const parts: Value[] = [];
  for (const part of partsOf(tree)) parts.push(fold(part as Node, combine, depth + 1));
  return combine(tree, parts);
}

/** The same with a stack of its own, which is slower. */
function foldDeep<Value, Node extends AnyTree>(tree: Node, combine: Combine<Value, Node>): Value {
  const stack = [{ node: tree, parts: partsOf(tree), values: [] as Value[] }];
  for (;;) {
    const { node, parts, values } = stack[stack.length - 1]!;
    const next = parts[values.length] as Node | undefined;
    if (next?.kind === 'atom') values.push(combine(next, []));
    else if (next) stack.push({ node: next, parts: partsOf(next), values: [] });
    else {
      const value = combine(node, values);
      stack.pop();
      if (stack.length === 0) return value;
      stack[stack.length - 1]!.values.push(value);
    }
  }
}

/** The same shape of tree, with a leaf in the place of each atom. */
export function withLeaves<Leaf>(formula: Formula, leafOf: (atom: Atom) => Leaf): Tree<Leaf> {
  return fold<Tree<Leaf>>(formula, (node, parts) => {
    switch (node.kind) {
      case 'atom':
        return leafOf(node);
      case 'constant':
        return node;
      case 'not':
        return { kind: 'not', operand: parts[0]! };
      case 'implies':
        return { kind: 'implies', premise: parts[0]!, conclusion: parts[1]! };
      default:
        return { kind: node.kind, operands: parts };
    }
  });
}
