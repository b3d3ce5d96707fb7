// What has changed besides the rules: declarations, fallbacks and constraints.
import { keyOf, writeDeclaration } from '@klm/syntax/internal';
import type { Circuit } from '../encoding/circuit.js';
import type { Program, Variable } from '../program.js';

function lineOf(variable: Variable, program: Program): string {
  return `${program.decision(variable.name) ? 'decide' : 'input'} ${writeDeclaration(variable)}`;
}

/** The order of lines, and of the values of a list, is no change. */
export function changedDeclarations(older: Program, newer: Program): string[] {
  const meaningOf = (variable: Variable, program: Program): string =>
    lineOf({ ...variable, values: variable.values.toSorted() }, program);
  const changed = older.variables.flatMap((before) => {
    const after = newer.variable(before.name);
    if (!after) return [`Removed: ${lineOf(before, older)}`];
    if (meaningOf(before, older) === meaningOf(after, newer)) return [];
    return [`Changed: ${lineOf(before, older)}, to: ${lineOf(after, newer)}`];
  });
  const added = newer.variables.filter(({ name }) => !older.variable(name));
  return [...changed, ...added.map((after) => `Added: ${lineOf(after, newer)}`)];
}

/**
 * The constraints of one version that the other lacks, and that do not follow from those it has.
 *
 * @param circuits - The two over their shared cases, if they have any.
 */
export function ownConstraints(
  own: Program,
  other: Program,
  circuits?: readonly [own: Circuit, other: Circuit],
): string[] {
  const theirs = new Set(other.constraints.map(({ formula }) => keyOf(formula)));
  const fresh = own.constraints.filter(({ formula }) => {
    if (theirs.has(keyOf(formula))) return false;
    return (
      !circuits || circuits[0].logic.admits([circuits[1].valid(), -circuits[0].formula(formula)])
    );
  });
  return [...new Set(fresh.map(({ source }) => source.text))];
}
