import { atomsNamed } from '@klm/editing';
import { buildModel, LimitError, printFormula } from '@klm/models';
import type { DiagramModel, FormulaModel, World } from '@klm/models';
import type { Statement } from '@klm/syntax';
import { abridge } from '../abridge.js';
import type { Formulas, ModelTask, Rows, Worlds } from '../protocol.js';
import { atomsIn } from './literals.js';
import { budget, antecedentOf, report, solverFor, type Problem } from './problem.js';

const ROWS_PER_RANK = 8;
/** A base with more atoms is shown on a few of them, unless the user names others. */
const ALL_ATOMS = 12;
const FEW_ATOMS = 6;
const MAX_ATOMS = 30;
const MAX_RANKS = 200;
const MAX_CHARACTERS = 20_000;

/** The atoms that the user names, or else those of the query and their neighbours. */
function columnsOf({ base }: DiagramModel, query: Statement | undefined, named: string): string[] {
  const known = new Set(base.atoms);
  const chosen = atomsNamed(named, base.atoms);
  if (chosen.length > MAX_ATOMS) throw new Error(`Name at most ${MAX_ATOMS} atoms.`);
  if (chosen.length > 0) return chosen;
  if (known.size <= ALL_ATOMS) return [...known];
  const asked = (query ? atomsIn(query) : []).filter((atom) => known.has(atom));
  const all = base.statements.map(atomsIn);
  const near = asked.flatMap((atom) => all.filter((atoms) => atoms.includes(atom)));
  const size = Math.min(ALL_ATOMS, Math.max(FEW_ATOMS, asked.length));
  return [...new Set([...asked, ...near.flat(), ...known])].slice(0, size);
}

function someOf(all: Iterable<World>, atoms: readonly string[]): Pick<Rows, 'rows' | 'hasMore'> {
  const rows: (boolean | null)[][] = [];
  for (const row of all) {
    if (rows.length === ROWS_PER_RANK) return { rows, hasMore: true };
    rows.push(atoms.map((atom) => (Object.hasOwn(row, atom) ? row[atom]! : null)));
  }
  return { rows, hasMore: false };
}

function typicalOf(model: DiagramModel, query: Statement, atoms: string[]): Rows | undefined {
  try {
    const typical = model.mostTypical(antecedentOf(query), budget);
    const { rank, count } = typical;
    return { rank, count, ...someOf(typical.rows({ ...budget, atoms }), atoms) };
  } catch (error) {
    if (error instanceof LimitError && !model.complete) return undefined;
    throw error;
  }
}

function worldsOf(model: DiagramModel, query: Statement | undefined, task: ModelTask): Worlds {
  const atoms = columnsOf(model, query, task.atoms);
  const options = { ...budget, atoms };
  const shown = Math.min(model.height, MAX_RANKS);
  return {
    kind: 'worlds',
    order: task.order,
    atoms,
    total: model.base.atoms.length,
    typical: query && typicalOf(model, query, atoms),
    ranks: [...Array(shown).keys(), null].map((rank) => ({
      rank,
      count: model.count(rank),
      ...someOf(model.rows(rank, options), atoms),
    })),
    omitted: model.height - shown,
    complete: model.complete,
  };
}

function formulasOf(model: FormulaModel): Formulas {
  const shown = Math.min(model.height, MAX_RANKS);
  const ranks = [...Array(shown).keys(), null].map((rank) => {
    const text = `${model.nameOf(rank)} = ${printFormula(model.formula(rank))}`;
    return { rank, text: abridge(text, MAX_CHARACTERS) };
  });
  return { kind: 'formulas', ranks, omitted: model.height - shown };
}

export async function model(problem: Problem, task: ModelTask): Promise<void> {
  const { order, representation } = task;
  const base = problem.requireBase();
  const options = { ...budget, solver: await solverFor(problem.work) };
  if (representation === 'diagram') {
    const built = await buildModel(base, {
      ...options,
      representation,
      order,
      maxRanks: MAX_RANKS,
    });
    return report(worldsOf(built, problem.query, task));
  }
  const built = await buildModel(base, { ...options, representation });
  try {
    report(formulasOf(built));
  } finally {
    built.dispose();
  }
}
