// Advice on the slips that only an ontology can have.
import { quote } from '@klm/common';
import { adviseOnNative, type Surroundings } from '../parsing/formula-advice.js';
import { Fault } from '../text/source-text.js';
import { PROTEGE_WORDS } from './words.js';

const NOT_IN_LOGIC =
  'is not in this logic, whose restrictions are "some" and "only" on a named role.';

/** By word of Protégé's that is not read. */
const UNREAD_WORDS: ReadonlyMap<string, string> = new Map([
  ...['min', 'max', 'exactly', 'value', 'Self', 'inverse'].map(
    (word) => [word, `"${word}" ${NOT_IN_LOGIC}`] as const,
  ),
  ['EquivalentTo', 'Write "<=>" for "EquivalentTo".'],
  ['DisjointWith', 'Write "A => !B" for "A DisjointWith B".'],
  ['that', 'Write "and" for "that".'],
]);

export const ROLE_LINE_SHAPE =
  'A role line is "role has_wing => has_part" or "transitive has_part", on a line of its own.';

export const RESTRICTION_IN_PLAIN_BASE =
  'A restriction can be asked only of an ontology, and this is a plain base. To make it one, add a ' +
  'line such as: ontology "birds"';

export function adviseOnOntology(surroundings: Surroundings): Fault {
  const { token, found, previous, previousToken = token } = surroundings;
  const unread = UNREAD_WORDS.get(found);
  if (unread) return new Fault(token, unread);
  if (previous === 'inverse') return new Fault(previousToken, UNREAD_WORDS.get(previous)!);
  if (found === 'some' || found === 'only') {
    return new Fault(
      token,
      `"${found}" stands between a role and a class, as in "eats ${found} Fish".`,
    );
  }
  if (found === "'") {
    return new Fault(token, `This label is never closed. Inside one, write \\' for an apostrophe.`);
  }
  if (previous.startsWith("'") && /^[\p{L}\p{N}_']/u.test(found)) {
    const message = `A connective is missing after this label. Inside one, write \\' for an apostrophe.`;
    return new Fault(previousToken, message);
  }
  if (found.startsWith("'")) return new Fault(token, 'A connective is missing before this label.');
  const word = [found, previous].find((text) => PROTEGE_WORDS.has(text));
  if (word === undefined) return adviseOnNative(surroundings);
  const message = `A formula or a connective is missing beside ${quote(word)}, which is no name in an ontology.`;
  return new Fault(word === found ? token : previousToken, message);
}

/** The error of work that is not defined, or not built, for an ontology. */
export function notForOntology(what: string): RangeError {
  return new RangeError(`${what} cannot be used with an ontology, only with a plain base.`);
}
