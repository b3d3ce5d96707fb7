// Explanations whose time varies too much from query to query for one row each.
import { deepStrictEqual, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { createReasoner, type Closure, type Explanation } from '@klm/justification';
import { parseQueries } from '@klm/syntax';
import type { Input } from './inputs.js';
import { CLEAN_ENV, KLM } from './measure.js';

/** Throws unless CaDiCaL gives the same answer, and each justification proves the query. */
export async function checkExplanation(
  json: string,
  base: string,
  query: string,
  closure: Closure,
): Promise<void> {
  const { entailed, justifications } = JSON.parse(json) as Explanation;
  using reference = await createReasoner(base, { solver: 'cadical' });
  deepStrictEqual(entailed, reference.entails(query, { closure }), query);
  deepStrictEqual(justifications.length > 0, entailed, query);
  const classical = (text: string): string => text.replace(/^(.*)\|~(.*)$/, '($1) => ($2)');
  for (const justification of justifications) {
    using alone = await createReasoner(justification.map(({ text }) => classical(text)).join('\n'));
    ok(alone.entails(classical(query)), query);
  }
}

/** The time to explain each query once, or `Infinity` where it takes more than `limitMs`. */
export async function timeExplanations(
  input: Input,
  closure: Closure,
  limitMs: number,
): Promise<number[]> {
  const times: number[] = [];
  for (const { text } of parseQueries(input.queries).statements) {
    const flags = ['--closure', closure, '--json', '--timeout', String(limitMs / 1000)];
    const started = performance.now();
    const run = spawnSync(process.execPath, [KLM, 'explain', '-', ...flags, '--', text], {
      input: input.text,
      env: CLEAN_ENV,
      encoding: 'utf8',
    });
    const ms = performance.now() - started;
    ok(run.status === 0 || run.status === 3, run.stderr);
    if (run.status === 0) await checkExplanation(run.stdout, input.text, text, closure);
    times.push(run.status === 0 ? ms : Infinity);
  }
  return times;
}
