import { readFacts, writeFacts } from '@klm/cases';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { execFileSync } from '../../../test/support/child-process.js';
import { forAll } from '../../../test/support/cases.js';

test('any case can be pasted into a shell, and is read back', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...`aé=!"'\\$ *#;~-,.1`), maxLength: 5 })
    .map((one) => one.trim());
  const values = fc.record({
    blocked: fc.boolean(),
    größe: fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    start_date: fc.constantFrom('0000-01-01', '2024-02-29', '9999-12-31'),
    town: text,
    plan: text.filter(Boolean),
  });
  return forAll(fc.array(values, { minLength: 50, maxLength: 50 }), 40, (cases) => {
    const script = cases.map((one) => `printf '%s\\n' ${writeFacts(one)}`).join('\n');
    const words = String(execFileSync('sh', [], { input: script })).split('\n');
    const types = {
      blocked: 'boolean',
      größe: 'number',
      start_date: 'date',
      town: 'text',
      plan: 'list',
    };
    for (const [at, one] of cases.entries()) {
      const columns = Object.entries(types).map(([name, type]) => ({
        name,
        type,
        values: [one.plan],
      }));
      expect(readFacts(words.slice(5 * at, 5 * at + 5), { columns })).toEqual({ ...one });
    }
  });
});
