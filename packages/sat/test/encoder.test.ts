import { loadSolver } from '@klm/sat';
import { Encoder } from '@klm/sat/internal';
import { and, atom, not, or, parse } from '@klm/syntax';
import { Deadline } from '@klm/common';
import { expect, test } from 'vitest';
import { forAll, propOver } from '../../../test/support/cases.js';
import { holds, show, worldsOver } from '../../../test/support/oracle.js';

const backend = await loadSolver('dpll');
const formulaOf = (text) => parse(text).statements[0].formula;

function encoding(formula, isDualRail = false) {
  const clauses = [];
  const encoder = new Encoder((clause) => clauses.push(clause), new Deadline(), isDualRail);
  return { encoder, clauses: [...encoder.clauses(formula), ...clauses] };
}

test.each([false, true])('the clauses have exactly the worlds of the formula; twins: %s', (twins) =>
  forAll(propOver(['a', 'b', 'c'], 4), 500, (prop) => {
    const { encoder, clauses } = encoding(formulaOf(show(prop)), twins);
    const solver = backend.create();
    for (const clause of clauses) solver.addClause(clause);
    for (const world of worldsOver(['a', 'b', 'c'])) {
      const facts = [...encoder.atoms].map(([name, variable]) =>
        world[name] ? variable : -variable,
      );
      expect(solver.solve(facts) === 'satisfiable').toBe(holds(prop, world));
    }
  }),
);

test('the size is linear where plain CNF is exponential, and equal subformulas are shared', () => {
  const pairs = Array.from({ length: 1000 }, (_, i) => `(a${i} && b${i})`);
  for (const sign of [' || ', ' ^^ ', ' <=> ']) {
    expect(encoding(formulaOf(pairs.join(sign))).clauses.flat().length).toBeLessThan(20 * 1000);
  }
  const { encoder } = encoding(formulaOf('(a && b) || c'));
  const before = encoder.variables;
  encoder.literal(formulaOf('c || (b && a)'));
  expect(encoder.variables).toBe(before);
});

test('a formula built 50,000 deep does not overflow the stack', () => {
  let formula = atom('a');
  for (let i = 0; i < 50_000; i++) formula = not((i % 2 ? and : or)(atom(`x${i}`), formula));
  expect(encoding(formula).encoder.atoms.size).toBe(50_001);
});
