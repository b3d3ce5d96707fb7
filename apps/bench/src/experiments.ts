// Cohen's four experiments (section 6.3 of his paper), on generated bases.
import { deepStrictEqual } from 'node:assert';
import { buildModel } from '@klm/models';
import { baseRank, loadSolver, rationalClosure } from '@klm/ranking/textbook';
import { parse, parseQueries } from '@klm/syntax';
import { generatedInput } from './inputs.js';
import { timeCall } from './measure.js';
import { plot, type Series } from './plot.js';

export interface Experiment {
  readonly representation: 'worlds' | 'cumulative';
  readonly ranks: readonly number[];
  readonly perRank: readonly number[];
}

/** Milliseconds, for the model, the textbook procedures and the diagram. */
interface Point {
  readonly ranks: number;
  readonly construction: readonly number[];
  readonly entailment: readonly number[];
}

const NAMES = {
  worlds: { construction: 'ModelRank', entailment: 'ModelSatisfaction' },
  cumulative: { construction: 'CumulativeFormulaRank', entailment: 'FormulaModelSatisfaction' },
  textbook: { construction: 'BaseRank', entailment: 'RationalClosure' },
};

async function measure(
  representation: Experiment['representation'],
  ranks: number,
  size: number,
): Promise<Point> {
  const input = generatedInput('', { ranks, statements: ranks * size });
  const [base, queries] = [parse(input.text), parseQueries(input.queries).statements];
  const solver = await loadSolver('cadical');
  const model = await timeCall(() => buildModel(base, { representation }));
  const ranking = await timeCall(() => baseRank(solver, base));
  const fromModel = await timeCall(() => queries.map((query) => model.value.entails(query)));
  const fromRanks = await timeCall(() =>
    queries.map((query) => rationalClosure(solver, ranking.value, query)),
  );
  const diagram = await timeCall(() => buildModel(base, { representation: 'diagram' }));
  const fromDiagram = await timeCall(() => queries.map((query) => diagram.value.entails(query)));
  model.value.dispose();
  deepStrictEqual(fromDiagram.value, fromRanks.value);
  deepStrictEqual([ranking.value.ranks.length, fromModel.value], [ranks, fromRanks.value]);
  return {
    ranks,
    construction: [model.ms, ranking.ms, diagram.ms],
    entailment: [fromModel.ms, fromRanks.ms, fromDiagram.ms],
  };
}

/** Runs one pair of experiments, and gives its two plots by file name. */
export async function runExperiment({
  representation,
  ranks,
  perRank,
}: Experiment): Promise<Map<string, string>> {
  const runs = new Map<number, Point[]>(perRank.map((size) => [size, []]));
  for (const [size, points] of runs) {
    for (const count of ranks) points.push(await measure(representation, count, size));
  }
  const plots = new Map<string, string>();
  for (const phase of ['construction', 'entailment'] as const) {
    const names = [NAMES[representation][phase], NAMES.textbook[phase], 'Diagram'];
    const series = [...runs].flatMap(([size, points]) =>
      names.map((name, side): Series => ({
        name: `${name}, ${size} per rank`,
        points: points.map((point) => [point.ranks, point[phase][side]!]),
      })),
    );
    const title = phase === 'construction' ? 'Construction' : 'Ten queries';
    plots.set(`${representation}-${phase}.svg`, plot(`${title}: ${names.join(', ')}`, series));
  }
  return plots;
}
