// Explanations whose time varies too much from query to query for one row each.
import { deepStrictEqual, ok } from 'node:assert';
import { createReasoner, type Closure, type Explanation } from '@klm/justification';
import { parseQueries } from '@klm/syntax';
import type { Input } from './inputs.js';
import { runWithin } from './measure.js';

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
    const run = runWithin('explain', input.text, ['--closure', closure, '--', text], limitMs);
    if (run) await checkExplanation(run.json, input.text, text, closure);
    times.push(run?.ms ?? Infinity);
  }
  return times;
}
