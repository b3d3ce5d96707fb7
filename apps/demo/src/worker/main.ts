import { parseQueries } from '@klm/syntax';
import { messageOf } from '../message.js';
import type { Request, Task } from '../protocol.js';
import { answer, closures, ranks } from './answers.js';
import { tryCase } from './case.js';
import { pin, reviewBase } from './editing.js';
import { graph } from './graph.js';
import { model } from './model.js';
import { emptyClasses, readOwlText } from './ontology.js';
import { Problem, report } from './problem.js';
import { performOnRules } from './rules/main.js';
import { strong, without } from './strong.js';
import { steps, tree } from './textbook.js';

/** By task: why an ontology has no such view. */
const NOT_FOR_ONTOLOGIES: Partial<Record<Task['kind'], string>> = {
  graph: 'An ontology has no graph here, since a restriction is no single box. See Reasons.',
  model:
    'An ontology has no ranked model here: its worlds would be whole structures of related individuals.',
  steps:
    'The textbook procedures know nothing of roles, so an ontology has no steps. Its ranks are under Ranks.',
  tree: 'The textbook procedures know nothing of roles, so an ontology has no tree. Its ranks are under Ranks.',
};

function readQueries(bytes: Uint8Array, { base }: Problem): void {
  const { statements, diagnostics } = parseQueries(bytes, { base });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error((error.line > 0 ? `Line ${error.line}: ` : '') + error.message);
  if (statements.length === 0) throw new Error('It holds no query.');
  report({ kind: 'queries', queries: statements.map(({ text }) => text) });
}

async function perform({ work, task }: Request): Promise<void> {
  if (task.kind === 'owl') return readOwlText(task.source, task.asDefaults);
  if (task.kind === 'rules') return performOnRules(work, task.task);
  if (task.kind === 'review') return reviewBase(work);
  if (task.kind === 'case') return tryCase(work, task.explaining);
  const problem = new Problem(work);
  const lack = problem.base.ontology && NOT_FOR_ONTOLOGIES[task.kind];
  if (lack) return report({ kind: 'lacking', message: lack });
  switch (task.kind) {
    case 'queries':
      return readQueries(task.bytes, problem);
    case 'empties':
      return problem.withReasoner(emptyClasses);
    case 'answer':
      return answer(problem, task.max);
    case 'strong':
      return strong(problem, task.max);
    case 'without':
      return without(problem, task.dropped);
    case 'closures':
      return closures(problem);
    case 'ranks':
      return problem.withReasoner((reasoner) => ranks(problem, reasoner));
    case 'steps':
      return steps(problem);
    case 'tree':
      return tree(problem);
    case 'model':
      return model(problem, task);
    case 'graph':
      return problem.withReasoner((reasoner) => graph(problem, reasoner));
    case 'pin':
      return pin(problem, task.entailed);
  }
}

onmessage = ({ data }: MessageEvent<Request>): void => {
  void perform(data)
    .catch((error: unknown) => report({ kind: 'refusal', message: messageOf(error) }))
    .then(() => report({ kind: 'done' }));
};
