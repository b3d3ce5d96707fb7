// The literals that some facts and a set of statements entail. A literal is entailed if there is no
// model against it, and each model that is found counts against all the literals that it falsifies.
import { backboneOf, Selectable } from '@klm/sat/internal';
import type { Formula } from '@klm/syntax';
import { literalOf, materialOf, type Deadline } from '@klm/syntax/internal';
import type { Loss } from '../closures/answer.js';
import { eitherWay } from '../encoding/encoding.js';
import type { RankedBase } from '../ranked-base.js';
import type { StatementIndex } from '../statement-index.js';

/** Values for some atoms. */
export type Literals = Map<string, boolean>;

interface Problem {
  readonly base: RankedBase;
  readonly facts: Formula;
  readonly isKept: (statement: StatementIndex) => boolean;
  readonly deadline: Deadline;
}

/** By local repair, from one model of the facts. It may leave some atoms undecided, or all. */
function byProbing(
  { base: { encoding }, facts, isKept, deadline }: Problem,
  atoms: readonly string[],
): { entailed: Literals; undecided: readonly string[] } {
  const entailed: Literals = new Map();
  const probed = encoding.assuming(facts, isKept, deadline, (prober) => {
    const undecided: string[] = [];
    const changed = new Set<number>();
    atoms.forEach((atom, done) => {
      if (done % 1024 === 0) deadline.at('concluding', done, atoms.length);
      const variable = encoding.variableOf(atom);
      if (variable === undefined || changed.has(variable)) return;
      const literal = encoding.homeOf(variable);
      const result = prober.probe(-literal);
      if (result.outcome === 'unsatisfiable') {
        entailed.set(atom, literal > 0);
        // It holds in every model, so later probes can take it as given.
        prober.pin(literal);
      } else if (result.outcome === 'undecided') undecided.push(atom);
      else for (const change of result.changes) changed.add(Math.abs(change));
    });
    return undecided;
  });
  return { entailed, undecided: probed ?? atoms };
}

/** By a solver, on the statements that have a bearing on the facts or on either value of an atom. */
function bySolver({ base, facts, isKept, deadline }: Problem, atoms: readonly string[]): Literals {
  const seeds = eitherWay(atoms);
  const kept = base.encoding.reach([facts, ...seeds], 'seeds', deadline).statements.filter(isKept);
  const material = new Map(kept.map((index) => [index, materialOf(base.statements[index]!)]));
  const selectable = new Selectable(base.engine.backend, material, deadline);
  try {
    const { encoder } = selectable;
    const supposing = [encoder.literal(facts)];
    const variables = new Map(atoms.map((atom) => [atom, encoder.literal(literalOf(atom, true))]));
    const report = (free: number): void => deadline.at('concluding', free, atoms.length);
    return backboneOf(selectable, kept, supposing, variables, report);
  } finally {
    selectable.dispose();
  }
}

/** The entailed literals over some atoms. The facts must be satisfiable with what is not lost. */
export function backbone(
  base: RankedBase,
  facts: Formula,
  { below, others }: Loss,
  atoms: readonly string[],
  deadline: Deadline,
): Literals {
  const isKept = (statement: StatementIndex): boolean =>
    base.ranks.of(statement) >= below && !others.has(statement);
  const problem = { base, facts, isKept, deadline };
  const { entailed, undecided } = byProbing(problem, atoms);
  if (undecided.length === 0) return entailed;
  const rest = bySolver(problem, undecided);
  const values = atoms.map((atom) => [atom, entailed.get(atom) ?? rest.get(atom)] as const);
  return new Map(values.filter((entry): entry is [string, boolean] => entry[1] !== undefined));
}
