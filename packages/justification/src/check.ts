import { Deadline, groupBy } from '@klm/common';
import type { Reasoner } from '@klm/ranking';
import { BaseReasoner, indicesOf, QueryModule } from '@klm/ranking/internal';
import type { RankedBase, StatementIndex, Statements } from '@klm/ranking/internal';
import { constant, printFormula, type Budget, type Formula, type KnowledgeBase } from '@klm/syntax';
import { antecedentOf, atomsOf, differenceOf, keyOf, lookalikes } from '@klm/syntax/internal';
import { materialOf, statementKey } from '@klm/syntax/internal';
import { cite, type Citation } from './citation.js';
import { Conflicts, emptyClasses, type EmptyClass } from './empty-classes.js';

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

/** Gives a minimal subset of the infinite rank that rules a formula out, if the formula is impossible. */
type RuledOutBy = (formula: Formula) => Statements | undefined;

function inModule(base: RankedBase, formula: Formula, deadline: Deadline): Statements | undefined {
  const module = new QueryModule(base, formula, constant(false), Infinity, deadline);
  try {
    return module.firstConflict(module.remaining());
  } finally {
    module.dispose();
  }
}

function contradictions({ statements }: RankedBase, ruledOutBy: RuledOutBy): Finding[] {
  const conflict = ruledOutBy(constant(true));
  if (!conflict) return [];
  const message = 'The base is contradictory, so it entails every query.';
  return [{ kind: 'contradiction', message, statements: cite(statements, conflict), conflict: [] }];
}

function impossibilities(base: RankedBase, ruledOutBy: RuledOutBy, deadline: Deadline): Finding[] {
  const { statements, ranks } = base;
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
      conflict: cite(statements, ruledOutBy(antecedent)!),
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

/** The same, with the empty classes of an ontology in the type: `check<EmptyClass>(reasoner)`. */
export function check<More extends EmptyClass = never>(
  reasoner: Reasoner,
  budget?: Budget,
): (Finding | NoInfer<More>)[];
/**
 * Finds what is probably wrong with a base. A sound base gives an empty list. That of an ontology has
 * each {@link EmptyClass} too, the causes first.
 */
export function check(reasoner: Reasoner, budget?: Budget): Finding[];
export function check(reasoner: Reasoner, budget?: Budget): (Finding | EmptyClass)[] {
  const deadline = new Deadline(budget);
  deadline.at('checking');
  const base = BaseReasoner.of(reasoner).open();
  const conflicts = base.strictness && new Conflicts(base, base.strictness, deadline);
  const ruledOutBy: RuledOutBy = (formula) =>
    conflicts ? conflicts.of(formula) : inModule(base, formula, deadline);
  const contradictory = contradictions(base, ruledOutBy);
  return [
    ...contradictory,
    ...(conflicts ? emptyClasses(reasoner.base, base, conflicts, deadline) : []),
    ...(contradictory.length > 0 ? [] : impossibilities(base, ruledOutBy, deadline)),
    ...repeats(reasoner.base, deadline),
    ...slipsOfCase(reasoner.base, deadline),
  ];
}
