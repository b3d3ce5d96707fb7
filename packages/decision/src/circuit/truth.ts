// A test of something that has no value is neither true nor false, so a formula has one gate for being
// true and one for being false.
import type { Literal } from '@klm/sat';
import type { Formula } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';
import type { Test } from '../evaluation/conditions.js';
import { FALSE, TRUE } from './constants.js';
import type { Lexicon } from '../program/lexicon.js';
import type { Logic } from './logic.js';

export type Truth = readonly [isTrue: Literal, isFalse: Literal];

export function truthOf(
  { logic, program }: { readonly logic: Logic; readonly program: Lexicon },
  formula: Formula,
  gateOf: (test: Test) => Literal,
): Truth {
  const negated = ([isTrue, isFalse]: Truth): Truth => [isFalse, isTrue];
  const all = (parts: Truth[]): Truth => [
    logic.and(parts.map(([gate]) => gate)),
    logic.or(parts.map(([, gate]) => gate)),
  ];
  const any = (parts: Truth[]): Truth => negated(all(parts.map(negated)));
  const differ = (a: Truth, b: Truth): Truth => any([all([a, negated(b)]), all([negated(a), b])]);
  return fold<Truth>(formula, (node, parts) => {
    switch (node.kind) {
      case 'constant':
        return node.value ? [TRUE, FALSE] : [FALSE, TRUE];
      case 'atom': {
        const guards = program.guardsOf(node.name).map(gateOf);
        const being = (holds: boolean): Literal =>
          logic.and([gateOf(program.testOf(node.name, holds)), ...guards]);
        return [being(true), being(false)];
      }
      case 'not':
        return negated(parts[0]!);
      case 'and':
        return all(parts);
      case 'or':
        return any(parts);
      case 'implies':
        return any([negated(parts[0]!), parts[1]!]);
      case 'xor':
        return parts.reduce(differ);
      case 'iff':
        return parts.reduce((a, b) => negated(differ(a, b)));
    }
  });
}
