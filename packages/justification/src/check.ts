import type { Reasoner } from '@klm/ranking';
import { BaseReasoner, indicesOf, Slice } from '@klm/ranking/internal';
import type { RankedBase, StatementIndex } from '@klm/ranking/internal';
import { constant, printFormula } from '@klm/syntax';
import type { Budget, Formula, KnowledgeBase } from '@klm/syntax';
import {
  antecedentOf,
  atomsOf,
  Deadline,
  keyOf,
  materialOf,
  statementKey,
} from '@klm/syntax/internal';
import { groupBy } from '@klm/syntax/internal/collections';
import { differenceOf, lookalikes } from '@klm/syntax/internal/text';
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

/** A minimal subset of the infinite rank that rules a formula out, if the formula is impossible. */
function ruledOutBy(
  base: RankedBase,
  formula: Formula,
  deadline: Deadline,
): Citation[] | undefined {
  const slice = new Slice(base, formula, constant(false), Infinity, deadline);
  try {
    const conflict = slice.firstConflict(slice.remaining());
    return conflict && cite(base.statements, conflict);
  } finally {
    slice.dispose();
  }
}

function impossibilities(base: RankedBase, deadline: Deadline): Finding[] {
  const { statements, ranks } = base;
  const contradiction = ruledOutBy(base, constant(true), deadline);
  if (contradiction) {
    const message = 'The base is contradictory, so it entails every query.';
    return [{ kind: 'contradiction', message, statements: contradiction, conflict: [] }];
  }
  const idle = indicesOf(statements).filter(
    (index) => statements[index]!.kind === 'defeasible' && ranks.of(index) === Infinity,
  );
  const groups = groupBy(idle, (index) => keyOf(antecedentOf(statements[index]!)));
  return [...groups.values()].map((indices, done) => {
    deadline.at('checking', done, groups.size);
    const antecedent = antecedentOf(statements[indices[0]!]!);
    return {
      kind: 'impossible-antecedent',
      message: `The antecedent ${printFormula(antecedent)} is impossible, so its defaults never apply.`,
      statements: cite(statements, indices),
      conflict: ruledOutBy(base, antecedent, deadline)!,
    };
  });
}

function repeats({ statements }: KnowledgeBase, deadline: Deadline): Finding[] {
  const groups = groupBy(indicesOf(statements), (index) => {
    deadline.tick(8);
    return statementKey(statements[index]!);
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
  const pairs = lookalikes(atoms);
  if (pairs.length === 0) return [];
  const firstUse = new Map<string, StatementIndex>();
  for (const index of indicesOf(statements)) {
    deadline.tick(8);
    for (const atom of atomsOf([materialOf(statements[index]!)])) {
      if (!firstUse.has(atom)) firstUse.set(atom, index);
    }
  }
  return pairs.map(([name, earlier]) => {
    const uses = new Set([earlier, name].flatMap((atom) => firstUse.get(atom) ?? []));
    return {
      kind: 'case-clash',
      message: `The atoms ${earlier} and ${name} differ only by ${differenceOf(name, earlier)}.`,
      statements: cite(statements, uses),
      conflict: [],
    };
  });
}

/** Finds what is probably wrong with a base. A sound base gives an empty list. */
export function check(reasoner: Reasoner, budget?: Budget): Finding[] {
  const deadline = new Deadline(budget);
  deadline.at('checking');
  return [
    ...impossibilities(BaseReasoner.of(reasoner).open(), deadline),
    ...repeats(reasoner.base, deadline),
    ...slipsOfCase(reasoner.base, deadline),
  ];
}
