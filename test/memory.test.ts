import { expect, test } from 'vitest';
import { execFileSync } from './support/child-process.js';
import { PENGUINS, SOLVERS } from './support/cases.js';
import { heavyTest } from './support/effort.js';

/** The megabytes gained over the last three quarters of a loop, in a process of its own. */
function growth(setup: string, count: number, step: string) {
  const script = `
    import { createReasoner, explain } from '@klm/justification';
    const text = ${JSON.stringify(PENGUINS)};
    // WebAssembly's memory counts as external.
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    ${setup}
    let before;
    for (let i = 0; i < ${count}; i++) {
      if (i === ${count / 4}) before = used();
      ${step}
    }
    const after = used();
    console.log((after - before) / 2 ** 20);`;
  const args = ['--expose-gc', '--input-type=module', '-e', script];
  return Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname }));
}

heavyTest.each(SOLVERS)('10,000 reasoners on %s leave memory flat', (solver) => {
  const step = `const reasoner = await createReasoner(text, { solver: '${solver}' });
    explain(reasoner, 'robin |~ wings');
    reasoner.dispose();`;
  expect(growth('', 10_000, step)).toBeLessThan(3);
});

heavyTest.each(SOLVERS)('100,000 different queries on %s leave memory flat', (solver) => {
  // Every tenth query has a parity clash that only the solver can find, and some need a closure.
  const setup = `globalThis.reasoner = await createReasoner(text, { solver: '${solver}' });
    const parity = '(a ^^ b ^^ c ^^ d ^^ e ^^ f) && !(f ^^ e ^^ d ^^ c ^^ b ^^ a)';`;
  const step = `const closure = i % 10 === 1 ? 'lexicographic' : 'rational';
    const extra = i % 10 === 0 ? parity : 'penguin';
    reasoner.entails(extra + ' && (x' + i + ' || y' + i + ') |~ wings', { closure });`;
  expect(growth(setup, 100_000, step)).toBeLessThan(3);
});

heavyTest.each(['rational', 'lexicographic'])(
  '100,000 cases under %s leave memory flat',
  (closure) => {
    const setup = `const { readFileSync } = await import('node:fs');
    const rules = readFileSync('../examples/bicycles.klm');
    globalThis.reasoner = await createReasoner(rules, { closure: '${closure}' });
    const { atoms } = reasoner.base;`;
    const step = `const facts = atoms.filter((_, bit) => (i >> bit) & 1).map((a) => [a, Math.imul(i, a.length) % 7 === 0]);
    reasoner.given(Object.fromEntries(facts)).certain();`;
    expect(growth(setup, 100_000, step)).toBeLessThan(3);
  },
);

test('the measure does see a leak', () => {
  expect(
    growth('globalThis.kept = [];', 2000, 'kept.push(await createReasoner(text));'),
  ).toBeGreaterThan(3);
});
