import type { Reasoner } from '@klm/ranking';
import { BaseReasoner, Slice, type RankedBase } from '@klm/ranking/internal';
import { firstMinimal, Unsatisfiable } from '@klm/sat/internal';
import { constant, defeasible, printFormula, printStatement } from '@klm/syntax';
import type { Budget, Formula, KnowledgeBase } from '@klm/syntax';
import { atomsOf, Deadline, differenceOf, lookalikes, materialOf } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';

/** Something that the author of a base should look at. */
export interface Finding {
  /** The kind of problem. Later releases may add kinds. */
  readonly kind: 'contradiction' | 'impossible-antecedent' | 'repeated' | 'case-clash';
  /** The problem, in a sentence. */
  readonly message: string;
  /** The statements that have it. For a contradiction, they are a minimal conflicting set. */
  readonly statements: readonly Citation[];
  /** For an impossible antecedent, a minimal set that rules it out. Otherwise it is empty. */
  readonly conflict: readonly Citation[];
}

/** The indices under each key, in order of first appearance. */
function group(indices: Iterable<number>, keyOf: (index: number) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const index of indices) {
    const key = keyOf(index);
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return groups;
}

/** A minimal subset of the infinite rank that rules a formula out, if the formula is impossible. */
function ruledOutBy(
  ranked: RankedBase,
  formula: Formula,
  deadline: Deadline,
): Citation[] | undefined {
  const slice = new Slice(ranked, defeasible(formula, constant(false)), Infinity, deadline);
  try {
    const members = firstMinimal(
      new Unsatisfiable(slice.formulas, slice.supposing),
      slice.remaining(),
    );
    return (
      members &&
      cite(
        ranked.statements,
        members.map((member) => slice.indices[member]!),
      )
    );
  } finally {
    slice.dispose();
  }
}

function impossibilities(ranked: RankedBase, deadline: Deadline): Finding[] {
  const { statements, levels } = ranked;
  const contradiction = ruledOutBy(ranked, constant(true), deadline);
  if (contradiction) {
    const message = 'The base is contradictory, so it entails every query.';
    return [{ kind: 'contradiction', message, statements: contradiction, conflict: [] }];
  }
  const antecedents = new Map<number, Formula>();
  statements.forEach((s, index) => {
    if (s.kind === 'defeasible' && levels[index] === Infinity) antecedents.set(index, s.antecedent);
  });
  const groups = group(antecedents.keys(), (index) => printFormula(antecedents.get(index)!));
  return [...groups].map(([text, indices], done) => {
    deadline.at('checking', done, groups.size);
    return {
      kind: 'impossible-antecedent',
      message: `The antecedent ${text} is impossible, so its defaults never apply.`,
      statements: cite(statements, indices),
      conflict: ruledOutBy(ranked, antecedents.get(indices[0]!)!, deadline)!,
    };
  });
}

function repeats({ statements }: KnowledgeBase, deadline: Deadline): Finding[] {
  const groups = group(statements.keys(), (index) => {
    deadline.tick(8);
    return printStatement(statements[index]!);
  });
  return [...groups.values()]
    .filter((indices) => indices.length > 1)
    .map((indices) => ({
      kind: 'repeated',
      message: `The same statement is written ${indices.length} times.`,
      statements: cite(statements, indices),
      conflict: [],
    }));
}

function slipsOfCase({ statements, atoms }: KnowledgeBase, deadline: Deadline): Finding[] {
  const clashes = lookalikes(atoms);
  if (clashes.length === 0) return [];
  const firstUse = new Map<string, number>();
  statements.forEach((statement, index) => {
    deadline.tick(8);
    for (const atom of atomsOf([materialOf(statement)]))
      if (!firstUse.has(atom)) firstUse.set(atom, index);
  });
  return clashes.map(([name, earlier]) => ({
    kind: 'case-clash',
    message: `The atoms ${earlier} and ${name} differ only by ${differenceOf(name, earlier)}.`,
    statements: cite(
      statements,
      new Set([earlier, name].flatMap((atom) => firstUse.get(atom) ?? [])),
    ),
    conflict: [],
  }));
}

/** Finds what is probably wrong with a base. A sound base gives an empty list. */
export function check(reasoner: Reasoner, budget?: Budget): Finding[] {
  const deadline = new Deadline(budget);
  deadline.at('checking');
  return [
    ...impossibilities(BaseReasoner.open(reasoner), deadline),
    ...repeats(reasoner.base, deadline),
    ...slipsOfCase(reasoner.base, deadline),
  ];
}
