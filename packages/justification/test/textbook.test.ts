import { createReasoner, explain } from '@klm/justification';
import * as wang from '@klm/justification/textbook';
import { baseRank, baseRankForJustification, rationalClosure } from '@klm/ranking/textbook';
import { parse } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import {
  forAll,
  lineNumbers,
  lines,
  mixedCases,
  PENGUINS,
  SOLVERS,
} from '../../../test/support/cases.js';
import { maskOf, Oracle, showBase, showRule } from '../../../test/support/oracle.js';

describe.each(SOLVERS)('on %s', async (name) => {
  const solver = await wang.loadSolver(name);

  test("Wang's hitting-set example has four justifications, and a tree that avoids each path", () => {
    const { justifications, nodes } = wang.computeAllJustifications(
      solver,
      lines('a=>b; b=>c; a=>c; b=>d; d=>c; a=>d'),
      'a => c',
    );
    expect(justifications.map(lineNumbers).sort()).toEqual([[1, 2], [1, 4, 5], [3], [5, 6]]);
    const pathTo = (node) =>
      node.parent === null ? [] : [...pathTo(nodes[node.parent]), node.removed];
    for (const node of nodes) {
      const open = justifications.filter((set) => !set.some((s) => pathTo(node).includes(s)));
      if (node.justification) expect(open).toContain(node.justification);
      else expect(open).toEqual([]);
    }
  });

  test('expansion stops at related statements, and contraction at needed ones', () => {
    const base = lines('a => b; b => c; c => d; d => s; w || !z; z && c');
    expect(lineNumbers(wang.expandFormulas(solver, base, 'a => s'))).toEqual([1, 2, 3, 4]);
    expect(lineNumbers(wang.contractFormulas(solver, base, 'b => d'))).toEqual([2, 3]);
    expect(
      wang.computeAllJustifications(solver, base, 'a => c').justifications.map(lineNumbers).sort(),
    ).toEqual([[1, 2], [6]]);
  });

  test('"not entailed", a tautology and an unrelated contradiction are told apart', () => {
    expect(wang.computeSingleJustification(solver, 'a => b', 'b => a')).toBeNull();
    expect(wang.contractFormulas(solver, 'a => b', 'b => a')).toBeNull();
    expect(wang.computeSingleJustification(solver, 'a => a', 'a => a')).toEqual([]);
    expect(lineNumbers(wang.computeSingleJustification(solver, 'x\n!x', 'a => b'))).toEqual([1, 2]);
  });

  test('dematerialisation keeps a default apart from the equal strict statement', () => {
    const material = wang.materialise(parse('a => b\na |~ b').statements);
    expect(material.map(({ text }) => text)).toEqual(['a => b', 'a => b']);
    const { justifications } = wang.computeAllJustifications(solver, material, 'a => b');
    expect(wang.dematerialise(justifications).map(([{ text }]) => text)).toEqual([
      'a => b',
      'a |~ b',
    ]);
  });

  test('the steps tell the run in order', () => {
    const steps = [];
    wang.klmDefeasibleJustification(solver, PENGUINS, 'penguin |~ !fly', {
      onStep: (step) => steps.push(step),
    });
    expect(
      steps.filter(({ kind }) => !['test', 'contract'].includes(kind)).map(wang.describeStep),
    ).toEqual([
      'Rank 0 gets lines 4 and 5.',
      'Rank 1 gets line 6.',
      'Rank 2 gets line 7.',
      'The infinite rank gets lines 1, 2 and 3.',
      "At rank 0, the query's antecedent is exceptional.",
      'Discard rank 0: lines 4 and 5.',
      "At rank 1, the query's antecedent is not exceptional.",
      'Ask what remains, lines 1, 2, 3, 6 and 7: the query follows.',
      'Expand to lines 1, 3, 6 and 7: the query follows.',
      'With nothing removed, find a justification: line 6.',
      'Without line 6, there is no justification.',
    ]);
  });

  test('the procedures agree with the oracle and with the fast path', () =>
    forAll(mixedCases, 200, async ({ rules, queries }) => {
      const [text, oracle] = [showBase(rules), new Oracle(rules, queries)];
      const ranking = baseRank(solver, text);
      expect([ranking.ranks.map(maskOf), maskOf(ranking.infinite)]).toEqual([
        oracle.ranks,
        oracle.infinite,
      ]);
      expect(baseRankForJustification(solver, text)).toEqual(ranking);
      const reasoner = await createReasoner(text, { solver: name });
      for (const query of queries) {
        expect(rationalClosure(solver, ranking, showRule(query))).toBe(oracle.entails(query));
        const [slow, fast] = [wang.explainByTextbook, explain].map((how) => ({
          ...how(reasoner, showRule(query), { max: Infinity }),
          counterexample: null,
        }));
        expect(slow).toEqual(fast);
        expect(slow.justifications.map(maskOf).sort()).toEqual(oracle.justifications(query).sort());
      }
      reasoner.dispose();
    }));
});
