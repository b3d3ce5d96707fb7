import { buildModel, printFormula } from '@klm/models';
import type { FormulaModel, Representation, World, WorldModel } from '@klm/models';
import { not, type Statement } from '@klm/syntax';
import type { Formulas, Worlds } from '../protocol.js';
import { budget, report, type Problem } from './problem.js';

const WORLDS_PER_RANK = 12;
const MAX_RANKS = 100;
const MAX_CHARACTERS = 1000;

function* first(worlds: Iterable<World>): Generator<World> {
  let left = WORLDS_PER_RANK;
  for (const world of worlds) {
    yield world;
    left--;
    if (left === 0) return;
  }
}

function worldsOf(model: WorldModel, query: Statement | undefined): Worlds {
  const { atoms } = model.base;
  const typical =
    query && model.mostTypical(query.kind === 'strict' ? not(query.formula) : query, budget);
  const ranks = [...Array(model.height).keys(), null].map((rank) => {
    // The marked worlds come first. Others get in only when all of those fit.
    const marked = rank !== null && rank === typical?.rank ? [...first(typical.worlds())] : [];
    const shown = new Map<string, Worlds['ranks'][number]['worlds'][number]>();
    for (const world of [...marked, ...first(model.worlds(rank))]) {
      const values = atoms.map((atom) => world[atom]!);
      if (shown.size === WORLDS_PER_RANK || shown.has(values.join())) continue;
      shown.set(values.join(), { values, typical: marked.includes(world) });
    }
    return { rank, count: model.count(rank), worlds: [...shown.values()] };
  });
  return { kind: 'worlds', atoms, typicalCount: typical?.count, ranks };
}

function formulasOf(model: FormulaModel): Formulas {
  const shown = Math.min(model.height, MAX_RANKS);
  const ranks = [...Array(shown).keys(), null].map((rank) => {
    const text = `${model.nameOf(rank)} = ${printFormula(model.formula(rank))}`;
    return {
      rank,
      text: text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)} …` : text,
    };
  });
  return { kind: 'formulas', ranks, omitted: model.height - shown };
}

export async function model(problem: Problem, representation: Representation): Promise<void> {
  const built = await buildModel(problem.requireBase(), {
    ...budget,
    solver: problem.solver,
    representation,
  });
  try {
    report(built.representation === 'worlds' ? worldsOf(built, problem.query) : formulasOf(built));
  } finally {
    built.dispose();
  }
}
