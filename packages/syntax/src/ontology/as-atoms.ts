// The public `Formula` has no node for a restriction or a role axiom, so each shows there as an atom
// that is named by its text. No other name has a space in it. Only this file and `concept-of.ts`
// know those shapes.
import type { Atom } from '../formulas/tree.js';
import type { Restriction, RoleAxiom } from './tree.js';

const SUBROLE = /^role ([^ ]+) => ([^ ]+)$/;
const TRANSITIVE = /^transitive ([^ ]+)$/;
const RESTRICTION = /^([^ ]+) (some|only) (?!=> )/;

/** Where an atom from the parser keeps its tree. It is not enumerable, so the atom stays plain data. */
const TREE = Symbol('restriction');

export function atomOfRestriction(restriction: Restriction): Atom {
  const atom: Atom = { kind: 'atom', name: restriction.name };
  return Object.defineProperty(atom, TREE, { value: restriction });
}

/** The restriction that an atom from the parser stands for, if it is one. */
export function restrictionIn(
  atom: Atom & { readonly [TREE]?: Restriction },
): Restriction | undefined {
  return atom[TREE];
}

export function isRestriction(name: string): boolean {
  return name.includes(' ') && RESTRICTION.test(name);
}

/** The start of a restriction's name, and the text of its filler. */
export function splitRestriction(name: string): {
  role: string;
  kind: Restriction['kind'];
  rest: string;
} {
  const [start, role, kind] = RESTRICTION.exec(name)!;
  return { role: role!, kind: kind as Restriction['kind'], rest: name.slice(start.length) };
}

/** The named classes among the atoms of an ontology. */
export function classesAmong(atoms: readonly string[]): string[] {
  return atoms.filter((atom) => !isRestriction(atom));
}

export function atomOfRoleAxiom(axiom: RoleAxiom): Atom {
  const name =
    axiom.kind === 'subrole' ? `role ${axiom.role} => ${axiom.above}` : `transitive ${axiom.role}`;
  return { kind: 'atom', name };
}

export function roleAxiomNamed(name: string): RoleAxiom | undefined {
  if (!name.includes(' ')) return undefined;
  const [, transitive] = TRANSITIVE.exec(name) ?? [];
  if (transitive) return { kind: 'transitive', role: transitive };
  const [, role, above] = SUBROLE.exec(name) ?? [];
  return role && above ? { kind: 'subrole', role, above } : undefined;
}
