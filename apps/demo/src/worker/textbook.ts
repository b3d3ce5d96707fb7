import { describeStep, klmDefeasibleJustification, loadSolver } from '@klm/justification/textbook';
import type { DefeasibleJustification, Step } from '@klm/justification/textbook';
import type { Statement } from '@klm/syntax';
import { toLine } from './answers.js';
import { budget, report, solverFor, type Problem } from './problem.js';

const MAX_STATEMENTS = 60;
const MAX_STEPS = 3000;
const MAX_NODES = 60;

class Enough extends Error {}

/** Runs the procedure, unless `onStep` says that it has seen enough. */
async function run(
  problem: Problem,
  onStep: (step: Step) => boolean,
): Promise<DefeasibleJustification | undefined> {
  const query = problem.requireQuery();
  if (problem.base.statements.length > MAX_STATEMENTS) {
    throw new Error(`This view is for bases of up to ${MAX_STATEMENTS} statements.`);
  }
  const watch = (step: Step): void => {
    if (onStep(step)) throw new Enough();
  };
  try {
    return klmDefeasibleJustification(
      await loadSolver(await solverFor(problem.work)),
      problem.base,
      query,
      {
        ...budget,
        onStep: watch,
      },
    );
  } catch (error) {
    if (error instanceof Enough) return undefined;
    throw error;
  }
}

function subjectOf(step: Step): readonly Statement[] {
  if (step.kind === 'test') return [step.statement];
  if (step.kind === 'node') return step.justification ?? [];
  return step.kind === 'test-query' ? [] : step.statements;
}

export async function steps(problem: Problem): Promise<void> {
  const taken: Step[] = [];
  const result = await run(problem, (step) => {
    taken.push(step);
    return taken.length === MAX_STEPS;
  });
  const { statements } = problem.base;
  // Later steps hold material forms, which keep the place of their originals.
  const indexOf = ({ line, column }: Statement): number =>
    statements.findIndex((s) => s.line === line && s.column === column);
  report({
    kind: 'steps',
    statements: statements.map(toLine),
    steps: taken.map((step) => ({
      kind: step.kind,
      text: describeStep(step),
      rank: 'rank' in step ? step.rank : null,
      about: subjectOf(step).map(indexOf),
    })),
    complete: result !== undefined,
  });
}

export async function tree(problem: Problem): Promise<void> {
  let count = 0;
  const result = await run(problem, (step) => {
    if (step.kind === 'node') count++;
    return count > MAX_NODES;
  });
  if (!result)
    throw new Error(`The tree has more than ${MAX_NODES} nodes, which is too many to draw.`);
  if (!result.entailed)
    throw new Error('The query does not follow under rational closure, so it has no tree.');
  const nodes = result.nodes.map(({ parent, removed, justification, reused }) => ({
    parent,
    removed: removed?.line ?? null,
    lines: justification?.map(({ line }) => line) ?? null,
    reused,
  }));
  report({ kind: 'tree', nodes });
}
