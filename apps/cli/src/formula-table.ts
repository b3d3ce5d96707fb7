// A model that has one formula for each rank.
import { printFormula, type FormulaModel } from '@klm/models';
import type { Job } from './job.js';
import { paint } from './terminal.js';
import { count } from './text.js';

type Rank = number | null;

const FORMULA_WIDTH = 400;

export function formulaOf(
  model: FormulaModel,
  rank: Rank,
  job: Job,
): { name: string; formula: string } {
  job.checkTime();
  return { name: model.nameOf(rank), formula: printFormula(model.formula(rank)) };
}

export function* formulaTable(
  model: FormulaModel,
  ranks: Rank[],
  all: boolean,
  job: Job,
): Generator<string> {
  yield paint('heading', 'rank      formula');
  for (const rank of ranks) {
    const { name, formula } = formulaOf(model, rank, job);
    const cut =
      all || formula.length <= FORMULA_WIDTH
        ? formula.length
        : formula.lastIndexOf(' ', FORMULA_WIDTH);
    const hidden = count(formula.length - cut, 'more character');
    const shown =
      cut < 0 || cut === formula.length
        ? formula
        : `${formula.slice(0, cut)} ${paint('faint', `… ${hidden} (--all shows them)`)}`;
    yield `${String(rank ?? 'infinite').padEnd(8)}  ${name} = ${shown}`;
  }
}
