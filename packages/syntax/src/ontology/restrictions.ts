// Reads a restriction back from its name.
import { Deadline, quote } from '@klm/common';
import { inputError, ParseError } from '../diagnostic.js';
import { FormulaBuilder } from '../reading/formula-builder.js';
import { NativeReader } from '../reading/native-reader.js';
import { SourceText } from '../reading/source-text.js';
import { atomsOf, type Formula } from '../values/formula.js';
import { isName, isRestriction } from '../values/name.js';
import { roleOf, type Quantifier } from './atoms.js';
import { Labels } from './labels.js';
import { OntologyNames } from './names.js';

/** `role some filler` or `role only filler`. */
export interface Restriction {
  readonly role: string;
  readonly quantifier: Quantifier;
  readonly filler: Formula;
}

const QUANTIFIER_LENGTH = 4;

/** Only a name or a bracket can be all that follows a quantifier, after any negations. */
function readFiller(text: string): Formula | undefined {
  if (isName(text)) return { kind: 'atom', name: text };
  if (text[0] === '!' && isName(text.slice(1)))
    return { kind: 'not', operand: readFiller(text.slice(1))! };
  const source = new SourceText(text, false);
  const names = new OntologyNames(source, () => ({ labels: new Labels(), has: () => false }));
  const reading = {
    source,
    builder: new FormulaBuilder(source, 'klm', names),
    deadline: new Deadline(),
  };
  const [only, ...others] = new NativeReader(reading, 'queries', false).read().statements;
  if (source.errors > 0 || others.length > 0 || only?.kind !== 'strict') return undefined;
  const isTight = ['atom', 'not', 'constant'].includes(only.formula.kind);
  return isTight || /^\(.*\)$/.test(text) ? only.formula : undefined;
}

/** The restriction that an atom is, if it is one. */
export function restrictionNamed(name: string): Restriction | undefined {
  if (!isRestriction(name)) return undefined;
  const role = roleOf(name);
  const end = role.length + 1 + QUANTIFIER_LENGTH;
  const quantifier = name.slice(role.length + 1, end) as Quantifier;
  const filler = readFiller(name.slice(end + 1));
  if (filler && isName(role)) return { role, quantifier, filler };
  const message = `The atom ${quote(name)} starts as a restriction does, but is not one.`;
  throw new ParseError([inputError('syntax', message)]);
}

/** Some atoms with all those inside their restrictions, and the roles of those. */
export function signatureOf(outer: Iterable<string>): { atoms: Set<string>; roles: Set<string> } {
  const atoms = new Set(outer);
  const roles = new Set<string>();
  for (const name of atoms) {
    const restriction = restrictionNamed(name);
    if (!restriction) continue;
    roles.add(restriction.role);
    for (const inner of atomsOf([restriction.filler])) atoms.add(inner);
  }
  return { atoms, roles };
}
