// Which defaults can make a case dearer with a consequent than without it. Once the atoms that the
// case forces are filled in, the statements fall into groups that share no atom. A cheapest world
// pays the same in every group that the consequent has no part in, so those cancel out.
import { addTo } from '@klm/common';
import { backboneOf } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import { atomsOf, conjunctsOf, fold } from '@klm/syntax/internal';
import type { QueryModule } from '../../query-module.js';
import type { StatementIndex, Statements } from '../../statement-index.js';

/** What is left of a formula once some atoms have values: its own value, or the atoms it awaits. */
type Residue = boolean | readonly string[];

function awaited(parts: readonly Residue[]): string[] {
  return parts.flatMap((part) => (typeof part === 'boolean' ? [] : part));
}

function negation(part: Residue): Residue {
  return typeof part === 'boolean' ? !part : part;
}

/** @param decisive - The value that one part gives to the whole: true for "or", false for "and". */
function junction(parts: readonly Residue[], decisive: boolean): Residue {
  if (parts.includes(decisive)) return decisive;
  const atoms = awaited(parts);
  return atoms.length > 0 ? atoms : !decisive;
}

function parity(parts: readonly Residue[], kind: 'xor' | 'iff'): Residue {
  const atoms = awaited(parts);
  if (atoms.length > 0) return atoms;
  return parts.reduce((left, right) => (kind === 'xor' ? left !== right : left === right));
}

/** The atoms on which a formula may still depend. */
function openAtoms(formula: Formula, forced: ReadonlyMap<string, boolean>): string[] {
  const residue = fold<Residue>(formula, (node, parts) => {
    switch (node.kind) {
      case 'constant':
        return node.value;
      case 'atom':
        return forced.get(node.name) ?? [node.name];
      case 'not':
        return negation(parts[0]!);
      case 'and':
      case 'or':
        return junction(parts, node.kind === 'or');
      case 'implies':
        return junction([negation(parts[0]!), parts[1]!], true);
      default:
        return parity(parts, node.kind);
    }
  });
  return awaited([residue]);
}

/** The values that a possible case and the infinite rank force. */
function forcedBy(module: QueryModule, antecedent: Formula): Map<string, boolean> {
  const { selectable } = module;
  const { encoder } = selectable;
  const supposing = [encoder.literal(antecedent)];
  const infinite = module.where((rank) => rank === Infinity);
  const constrained = atomsOf([antecedent, ...infinite.map((s) => selectable.formulas.get(s)!)]);
  const variables = new Map([...constrained].map((atom) => [atom, encoder.atoms.get(atom)!]));
  return backboneOf(selectable, infinite, supposing, variables);
}

/** The finitely ranked defaults in the consequent's groups, in source order. */
export function defaultsNear(
  module: QueryModule,
  antecedent: Formula,
  consequent: Formula,
): Statements {
  const { formulas, deadline } = module.selectable;
  const forced = forcedBy(module, antecedent);
  /** By atom: the statements, and the parts of the case, that tie it to other atoms. */
  const ties = new Map<string, { atoms: string[]; statement: StatementIndex | undefined }[]>();
  const tie = (formula: Formula, statement?: StatementIndex): void => {
    deadline.tick(8);
    const link = { atoms: openAtoms(formula, forced), statement };
    for (const atom of link.atoms) addTo(ties, atom, link);
  };
  for (const conjunct of conjunctsOf(antecedent)) tie(conjunct);
  for (const [statement, formula] of formulas) tie(formula, statement);

  const near = new Set<StatementIndex | undefined>();
  const reached = new Set(openAtoms(consequent, forced));
  for (const atom of reached) {
    for (const link of ties.get(atom) ?? []) {
      near.add(link.statement);
      for (const other of link.atoms.splice(0)) reached.add(other);
    }
  }
  return module.where((rank) => rank < Infinity).filter((statement) => near.has(statement));
}
