// Checks formulas that come from a caller. A builder checks its operands' top nodes, and an entry
// point the whole formula, so the cost stays linear.
import { misuse } from '@klm/common';
import type { Formula } from './formula-type.js';

/** Whether a value is a formula at its top. Its parts are not looked at. */
export function isNode(value: unknown): value is Formula {
  const node = value as Formula | null | undefined;
  switch (node?.kind) {
    case 'atom':
      return typeof node.name === 'string';
    case 'constant':
      return typeof node.value === 'boolean';
    case 'not':
    case 'implies':
      return true;
    case 'and':
    case 'or':
    case 'xor':
    case 'iff':
      return Array.isArray(node.operands) && node.operands.length > 0;
    default:
      return false;
  }
}

function hintFor(value: unknown): string {
  if (typeof value === 'string') return ' Use atom() for a name.';
  return typeof value === 'boolean' ? ' Use constant(), or leave it out.' : '';
}

export function checkNode(value: unknown, subject: string): asserts value is Formula {
  if (!isNode(value)) throw misuse(subject, 'a formula', value, hintFor(value));
}

/** Refuses a formula that a builder would drop. What `map` passes after the item is no formula. */
export function checkNoMore(extra: unknown, rule: string): void {
  if (isNode(extra)) throw new TypeError(`${rule}, but was given more. Join them with and().`);
}

/** Checks a whole formula, and adds the names of its atoms to `atoms`, from left to right. */
export function checkFormula(value: unknown, subject: string, atoms?: Set<string>): void {
  checkNode(value, subject);
  const open: unknown[] = [value];
  while (open.length > 0) {
    const node = open.pop();
    if (!isNode(node)) throw misuse(`${subject}: each part`, 'a formula', node, hintFor(node));
    if (node.kind === 'atom') atoms?.add(node.name);
    else if (node.kind === 'not') open.push(node.operand);
    else if (node.kind === 'implies') open.push(node.conclusion, node.premise);
    else if (node.kind !== 'constant') {
      for (let at = node.operands.length - 1; at >= 0; at--) open.push(node.operands[at]);
    }
  }
}
