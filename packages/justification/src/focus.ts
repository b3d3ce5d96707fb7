import { Deadline, groupBy, misuse } from '@klm/common';
import type { ClosureName, Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import { not, type Formula, type Statement } from '@klm/syntax';
import { antecedentOf, atomsOf, consequentOf, materialOf, toQuery } from '@klm/syntax/internal';
import { distinct, keyOf, type Citation } from './citation.js';
import type { BecameStrict, ExplainedBase, Explanation } from './explanation.js';

/** What was given up for one conflict, from however many ranks. */
export interface SetAside {
  /** The lowest of those ranks. */
  readonly from: number;
  /** The highest. */
  readonly to: number;
  /** The conflict. */
  readonly conflict: readonly Citation[];
  /** The statements given up that have a bearing on the query. With none, the conflict has none. */
  readonly relevant: readonly Citation[];
  /** The other statements given up. */
  readonly others: readonly Citation[];
}

/** The parts of an explanation that a reader should see first. */
export interface Focus {
  /** For each of the explanation's bases: what it gave up, by conflict. */
  readonly setAside: readonly (readonly SetAside[])[];
  /** The remaining statements that have a bearing on the query. */
  readonly remaining: readonly Citation[];
  /** The counterexample's atoms that have a bearing on the query, with the query's own first. */
  readonly atoms: readonly string[];
  /** In an ontology, the explanation's `becameStrict`, by reason. */
  readonly becameStrict?: readonly StrictTogether[];
}

export function queryOf(reasoner: Reasoner, explanation: Explanation<ClosureName>): Statement {
  if (typeof explanation?.query === 'string') {
    return toQuery(explanation.query, new Deadline(), reasoner.base);
  }
  throw misuse('The second argument', 'the result of explain', explanation);
}

/** Defaults that became strict for one reason. */
export interface StrictTogether {
  /** The defaults. */
  readonly statements: readonly Citation[];
  /** The reason. */
  readonly conflict: readonly Citation[];
}

function byConflict(found: readonly BecameStrict[] = []): StrictTogether[] {
  return Array.from(groupBy(found, ({ conflict }) => keyOf(conflict)).values(), (alike) => ({
    statements: alike.map(({ statement }) => statement),
    conflict: alike[0]!.conflict,
  }));
}

/** Picks out what has a bearing on an explanation's query, so that a display can count the rest. */
export function focus(reasoner: Reasoner, explanation: Explanation<ClosureName>): Focus {
  const own = BaseReasoner.of(reasoner);
  const { statements } = own.base;
  const query = queryOf(reasoner, explanation);
  const seeds = [antecedentOf(query), not(consequentOf(query))];
  const reach = own.isDisposed
    ? undefined
    : own.open().checker.moduleOf(seeds, 'seeds', new Deadline());
  const inModule = new Set<number>(reach?.statements);
  const conclusionOf = ({ index }: Citation): Formula => {
    const statement = statements[index]!;
    const formula = statement.kind === 'strict' ? statement.formula : statement.consequent;
    return formula.kind === 'implies' ? formula.conclusion : formula;
  };
  const blocked = explanation.blocked ?? [];
  const argued = distinct([...explanation.justifications.flat(), ...blocked]);
  const topic = atomsOf([consequentOf(query), ...argued.map(conclusionOf)]);
  const isOnTopic = (citation: Citation): boolean =>
    inModule.has(citation.index) &&
    [...atomsOf([conclusionOf(citation)])].some((a) => topic.has(a));

  const conflicts = new Set(
    explanation.bases.flatMap((base) => base.reasons.map((r) => r.conflict)),
  );
  const keys = new Map([...conflicts].map((conflict) => [conflict, keyOf(conflict)]));
  const setAsideIn = ({ reasons, discarded: all }: ExplainedBase): SetAside[] => {
    const groups = [...groupBy(reasons, ({ conflict }) => keys.get(conflict)).values()];
    return groups.map((group) => {
      const { rank: from, conflict } = group[0]!;
      const to = group.at(-1)!.rank;
      // A lone conflict is the whole reason why anything was given up.
      const shown = new Set(
        [...blocked, ...(groups.length === 1 ? conflict : [])].map((c) => c.index),
      );
      const discarded = groups.length === 1 ? all : distinct(group.flatMap((one) => one.discarded));
      const parts = groupBy(discarded, (c) => shown.has(c.index) || isOnTopic(c));
      return {
        from,
        to,
        conflict,
        relevant: parts.get(true) ?? [],
        others: parts.get(false) ?? [],
      };
    });
  };
  const setAside = explanation.bases.map(setAsideIn);
  const telling = setAside.flat().filter(({ relevant }) => relevant.length > 0);
  const paid = Object.values(explanation.cheapest ?? {}).flatMap((world) => world?.broken ?? []);
  const cited = distinct([...telling.flatMap(({ conflict }) => conflict), ...blocked, ...paid]);
  const isCited = new Set(cited.map(({ index }) => index));

  const remaining = (explanation.remaining ?? []).filter(
    ({ index }) => inModule.has(index) || isCited.has(index),
  );
  const world = explanation.counterexample ?? {};
  const mentioned = [...cited, ...remaining].map(({ index }) => materialOf(statements[index]!));
  const atoms = explanation.counterexample ? [...atomsOf([...seeds, ...mentioned])] : [];
  return {
    setAside,
    remaining,
    atoms: atoms.filter((atom) => Object.hasOwn(world, atom)),
    ...(explanation.becameStrict && { becameStrict: byConflict(explanation.becameStrict) }),
  };
}
