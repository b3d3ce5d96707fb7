// The atoms of a statement, by the part that they play in it.
import type { Formula, Statement } from '@klm/syntax';

/** Whether an atom's being true helps a formula to hold, hinders it, or may do either. */
export type Sign = 'for' | 'against' | 'either';

const OPPOSITE = { for: 'against', against: 'for', either: 'either' } as const;

function signsOf(formula: Formula): Map<string, Sign> {
  const signs = new Map<string, Sign>();
  const open: [Formula, Sign][] = [[formula, 'for']];
  for (const [part, sign] of open) {
    if (part.kind === 'atom') {
      signs.set(part.name, (signs.get(part.name) ?? sign) === sign ? sign : 'either');
    } else if (part.kind === 'not') open.push([part.operand, OPPOSITE[sign]]);
    else if (part.kind === 'implies') {
      open.push([part.premise, OPPOSITE[sign]], [part.conclusion, sign]);
    } else if (part.kind !== 'constant') {
      const inner = part.kind === 'and' || part.kind === 'or' ? sign : 'either';
      for (const operand of part.operands) open.push([operand, inner]);
    }
  }
  return signs;
}

export function sidesOf(statement: Statement): [Map<string, Sign>, Map<string, Sign>] {
  if (statement.kind === 'defeasible') {
    return [signsOf(statement.antecedent), signsOf(statement.consequent)];
  }
  const { formula } = statement;
  if (formula.kind === 'implies') return [signsOf(formula.premise), signsOf(formula.conclusion)];
  return [new Map<string, Sign>(), signsOf(formula)];
}

export function atomsIn(statement: Statement): string[] {
  return [...new Set(sidesOf(statement).flatMap((side) => [...side.keys()]))];
}
