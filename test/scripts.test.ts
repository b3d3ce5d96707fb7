import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { spawnSync } from './support/child-process.js';
import { breaksBetween } from '../scripts/api-breaks.js';

test('a child that dies of a signal is reported, with the status that a shell would give', () => {
  const script = `import { run } from '../scripts/workspace.js';
    run(process.execPath, ['-e', 'process.kill(process.pid, "SIGKILL")']);`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([137, expect.stringContaining('ended by the signal SIGKILL')]);
});

describe('the check against the released API', () => {
  const changed = (name, from, to) => {
    const released = readFileSync(
      new URL(`../api/released/${name}.api.md`, import.meta.url),
      'utf8',
    );
    expect(released).toMatch(from);
    return breaksBetween(released, released.replace(from, to));
  };

  test.each([
    ['syntax', /export function decode.*/, ''],
    ['syntax', 'input: string | Uint8Array, options', 'input: string, options'],
    ['syntax', 'options?: ParseOptions): Conversion', 'options: ParseOptions): Conversion'],
    ['syntax', 'decode(bytes: Uint8Array)', 'decode(bytes: Uint8Array, as: string)'],
    ['syntax', 'Uint8Array): string;', 'Uint8Array): string | null;'],
    ['syntax', " | 'latex'", ''],
    ['syntax', 'class LimitError extends Error', 'class LimitError'],
    ['syntax', 'readonly nesting: number;', ''],
    ['syntax', 'interface KnowledgeBase extends Directives {', '$& readonly more: string;'],
    ['syntax', '}) & {', '$& readonly more: string;'],
    ['syntax', "readonly kind: 'strict';", "readonly kind: 'other';"],
    ['ranking', 'export { TimeoutError }', ''],
    ['ranking', "'lexicographic';", "'lexicographic' | 'c-inference';"],
    ['ranking', /rankOf.*/, ''],
    ['justification', 'readonly complete:', 'readonly complete?:'],
    ['sat', 'prefer?(', 'prefer('],
  ])('refuses %s with %s as "%s"', (...change) => expect(changed(...change)).toHaveLength(1));

  test.each([
    ['syntax', " | 'latex'", "$& | 'json'"],
    ['syntax', "'syntax' |", "$& 'new' |"],
    ['syntax', 'decode(bytes: Uint8Array)', 'decode(bytes: Uint8Array | string, as?: string)'],
    ['syntax', 'interface KnowledgeBase extends Directives {', '$& readonly more?: string;'],
    ['syntax', '}) & {', '$& readonly more?: string;'],
    ['ranking', 'interface Reasoner extends Ranking {', '$& more(): void;'],
  ])('allows %s with %s as "%s"', (...change) => expect(changed(...change)).toEqual([]));
});
