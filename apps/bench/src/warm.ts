// Ranking and ten queries in a warm process, beside the same work in another checkout.
import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as ours from '@klm/ranking';
import { parseQueries } from '@klm/syntax';
import type { Input } from './inputs.js';
import { median } from './measure.js';

const WARM_UP = 5;
const RUNS = 15;

export interface WarmTime {
  readonly closure: ours.Closure;
  readonly ms: number;
  /** The time in the checkout that `KLM_BASELINE` names, if it names one. */
  readonly baselineMs: number | undefined;
}

async function loadBaseline(): Promise<typeof ours | undefined> {
  const folder = process.env.KLM_BASELINE;
  if (!folder) return undefined;
  const entry = pathToFileURL(join(folder, 'packages/ranking/dist/index.js'));
  return (await import(entry.href)) as typeof ours;
}

export async function timeWarm(input: Input): Promise<WarmTime[]> {
  const baseline = await loadBaseline();
  const libraries = baseline ? [ours, baseline] : [ours];
  const queries = parseQueries(input.queries).statements.map(({ text }) => text);
  const times: WarmTime[] = [];
  for (const closure of ours.CLOSURES) {
    using reference = await ours.createReasoner(input.text, { solver: 'cadical' });
    const expected = queries.map((query) => reference.entails(query, { closure }));
    const samples = libraries.map((): number[] => []);
    for (let run = 0; run < WARM_UP + RUNS; run++) {
      for (const [index, library] of libraries.entries()) {
        const started = performance.now();
        using reasoner = await library.createReasoner(input.text);
        const answers = queries.map((query) => reasoner.entails(query, { closure }));
        if (run >= WARM_UP) samples[index]!.push(performance.now() - started);
        deepStrictEqual(answers, expected, closure);
      }
    }
    const [ms, baselineMs] = samples.map(median);
    times.push({ closure, ms: ms!, baselineMs });
  }
  return times;
}
