// What has changed besides the rules: declarations, fallbacks, accepted spellings and constraints.
import { keyOf } from '@klm/syntax/internal';
import { writeDeclaration } from '@klm/syntax/internal';
import type { Circuit } from '../circuit/circuit.js';
import type { Program } from '../program/program.js';
import type { Variable } from '../program/statements.js';
import { settledOr, type Unsettled } from '../circuit/unsettled.js';
import type { Joint } from './joint.js';
import { changedSpellings } from './spellings.js';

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
    if (meaningOf(before, older) === meaningOf(after, newer))
      return changedSpellings(before, after);
    return [`Changed: ${lineOf(before, older)}, to: ${lineOf(after, newer)}`];
  });
  const added = newer.variables.filter(({ name }) => !older.variable(name));
  return [...changed, ...added.map((after) => `Added: ${lineOf(after, newer)}`)];
}

/** The constraints of one version that do not follow from those of the other. */
function unmatched(own: Circuit, other: Circuit, unsettled: Unsettled[]): string[] {
  const { constraints } = own.program;
  const fresh = constraints.filter(({ source, formula }) =>
    settledOr(
      () => own.logic.find([other.valid(), -own.formula(formula)]) !== undefined,
      (cause) => {
        unsettled.push(cause.about(`both versions keep the constraint ${source.text}`, [source]));
        return false;
      },
    ),
  );
  return fresh.map(({ source }) => source.text);
}

/** With no case in common, constraints can only be compared as they are written. */
function unwritten(own: Program, other: Program): string[] {
  const theirs = new Set(other.constraints.map(({ formula }) => keyOf(formula)));
  const fresh = own.constraints.filter(({ formula }) => !theirs.has(keyOf(formula)));
  return fresh.map(({ source }) => source.text);
}

/** A constraint can keep its text and change its meaning, if other lines tell its texts apart. */
export function changedConstraints(
  older: Program,
  newer: Program,
  joint: Joint | undefined,
  unsettled: Unsettled[],
): string[] {
  const removed = joint ? unmatched(joint.older, joint.newer, unsettled) : unwritten(older, newer);
  const added = joint ? unmatched(joint.newer, joint.older, unsettled) : unwritten(newer, older);
  const saying = (verb: string, other: Program): ((text: string) => string) => {
    const kept = new Set(other.constraints.map(({ source }) => source.text));
    return (text) => `${kept.has(text) ? 'Changed the meaning of' : verb} the constraint: ${text}`;
  };
  return [
    ...new Set([...removed.map(saying('Removed', newer)), ...added.map(saying('Added', older))]),
  ];
}
