// What makes a base an ontology, whether it was read or built in code.
import { quote } from '@klm/common';
import type { Directives } from '../directives/tree.js';
import { inputError, ParseError } from '../text/diagnostic.js';
import { RESTRICTION_IN_PLAIN_BASE } from './advice.js';
import { isRestriction, roleAxiomNamed } from './as-atoms.js';
import { signatureOf } from './concept-of.js';
import { Labels } from './labels.js';
import type { Known } from './names.js';
import { PROTEGE_WORDS } from './words.js';

/** The parts of a base that the reading of its queries depends on. */
export interface Asked {
  readonly atoms: readonly string[];
  readonly phrases?: Directives['phrases'] | undefined;
  readonly ontology?: Directives['ontology'] | undefined;
}

/** The atoms of a base. */
export interface Vocabulary extends Asked {
  has(atom: string): boolean;
}

/** The classes and roles in some atoms that a base lacks, each with the names that it may be a slip for. */
export function* unknownNames(
  asked: Iterable<string>,
  vocabulary: Vocabulary,
): Generator<[name: string, known: readonly string[]]> {
  const { ontology } = vocabulary;
  const { atoms, roles } = ontology ? signatureOf(asked) : { atoms: asked, roles: [] };
  for (const name of atoms) {
    if (!vocabulary.has(name) && !isRestriction(name)) yield [name, vocabulary.atoms];
  }
  for (const role of roles) if (!ontology!.roles.includes(role)) yield [role, ontology!.roles];
}

export function knownTo({ atoms, phrases, ontology }: Asked): Known {
  return {
    labels: new Labels(phrases),
    has: (name, sort) => (sort === 'class' ? atoms : (ontology?.roles ?? [])).includes(name),
  };
}

function refuse(message: string): never {
  throw new ParseError([inputError('ontology', message)]);
}

/** Refuses the atoms of a caller's formulas that would not mean here what they say. */
export function checkAtoms(atoms: Iterable<string>, isOntology: boolean): void {
  for (const name of isOntology ? signatureOf(atoms).atoms : atoms) {
    if (isOntology && PROTEGE_WORDS.has(name)) {
      refuse(
        `${quote(name)} is no name in an ontology. Read a query to one with parseQueries(text, { base }).`,
      );
    }
    if (!name.includes(' ')) continue;
    if (roleAxiomNamed(name))
      refuse(`${quote(name)} is a whole statement of an ontology, and no formula.`);
    if (!isOntology && isRestriction(name)) refuse(RESTRICTION_IN_PLAIN_BASE);
  }
}
