import { readFileSync } from 'node:fs';
import { generateQueries } from '@klm/generator';
import * as justification from '@klm/justification';
import { check, createReasoner, explain, toEnglish } from '@klm/justification';
import * as justifying from '@klm/justification/textbook';
import { buildModel } from '@klm/models';
import { readOwl } from '@klm/owl';
import { minimalImpacts } from '@klm/ranking';
import * as ranking from '@klm/ranking/textbook';
import { atom, not, parse, parseQueries, strict } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { forAll, lineNumbers, lines, mixedCases } from './support/cases.js';
import { corpusPath } from './support/corpus.js';
import { showBase, showRule } from './support/oracle.js';

const emptyIn = (reasoner) => check(reasoner).filter(({ kind }) => kind === 'empty-class');

test.each([
  ['B |~ r some W; P => B; P |~ r only !W', 'P |~ !(r some W)', 1, [[3]]],
  ['B |~ F; K => r some B', 'K |~ r some F', 0, []],
  ['A |~ C; A |~ !C; K |~ r some A; K |~ D', 'K |~ !D', null, [[1, 2, 3]]],
  ['A |~ B; A |~ !B; K |~ r some A', 'K |~ r some B', null, [[1, 3]]],
  ['role s => r; A => s some B; A |~ r only !B', 'A => false', null, [[1, 2, 3]]],
  [
    'transitive r; A => r some (r some B); A => r only C',
    'A => r some (B && C)',
    null,
    [[1, 2, 3]],
  ],
  ['A => r some A', 'A => false', 0, []],
  ['A => r some B; B => r some A; B => r some C; C => false', 'A => false', null, [[1, 3, 4]]],
])('%s: %s', async (base, query, rank, justifications) => {
  // A copy of the statements alone means what the text does.
  for (const source of [lines(base), structuredClone(parse(lines(base)).statements)]) {
    using reasoner = await createReasoner(source);
    const why = explain(reasoner, query);
    expect([why.entailed, why.rank, why.justifications.map(lineNumbers)]).toEqual([
      justifications.length > 0,
      rank,
      justifications,
    ]);
  }
});

test('with no restriction, the results are those of the plain base', () =>
  forAll(mixedCases, 120, async ({ rules, queries }) => {
    using plain = await createReasoner(showBase(rules));
    using ontology = await createReasoner(`${showBase(rules)}\nontology "o"`);
    expect([ontology.ranks, ontology.infinite]).toEqual([plain.ranks, plain.infinite]);
    expect(check(ontology).filter(({ kind }) => kind !== 'empty-class')).toEqual(check(plain));
    for (const closure of ['rational', 'minimal-relevant', 'lexicographic']) {
      for (const query of queries.map(showRule)) {
        const [ours, theirs] = [ontology, plain].map((reasoner) => {
          const { entailed, rank, justifications, blocked } = explain(reasoner, query, {
            closure,
            max: Infinity,
          });
          return { entailed, rank, justifications, blocked };
        });
        expect(ours).toEqual(theirs);
      }
    }
  }));

test('a class with a reason of its own is a cause, though it inherits one too', async () => {
  using reasoner = await createReasoner(
    lines('H => r some Z; Both => Z; Z => P; Z => !P; Both => Q; Both => !Q'),
  );
  expect(
    emptyIn(reasoner).map(({ name, cause, conflict }) => [name, cause, lineNumbers(conflict)]),
  ).toEqual([
    ['Z', undefined, [3, 4]],
    ['Both', undefined, [5, 6]],
    ['H', 'Z', [1, 3, 4]],
  ]);
});

test('chains of successors, and of defaults that become strict, may be thousands long', async () => {
  const chain = (sign) =>
    Array.from({ length: 1500 }, (_, at) => `K${at + 1} ${sign} r some K${at}`).join('\n');
  using strictly = await createReasoner(`transitive r\n${chain('=>')}`);
  expect([
    strictly.entails('K1500 => r some K0'),
    strictly.entails('K1500 => r some K1500'),
  ]).toEqual([true, false]);
  using typically = await createReasoner(`K0 |~ B\nK0 |~ !B\nL |~ B\n${chain('|~')}`);
  expect(typically.ranks.map(lineNumbers)).toEqual([[3]]);
});

test('a budget that is spent at any point leaves no false successor behind', async () => {
  const chain = Array.from({ length: 400 }, (_, at) => `K${at + 1} => r some K${at}`).join('\n');
  for (let allowed = 0; allowed < 6; allowed++) {
    using reasoner = await createReasoner(`K0 => false\n${chain}`);
    const now = performance.now;
    let looks = 0;
    performance.now = () => (looks++ > allowed ? 1e9 : 0);
    try {
      expect(() => reasoner.entails('K400 => false', { timeoutMs: 1000 })).toThrow(
        justification.TimeoutError,
      );
    } finally {
      performance.now = now;
    }
    expect(reasoner.entails('K400 => false')).toBe(true);
  }
});

test('English words restrictions and role lines, and says what became strict', async () => {
  using reasoner = await createReasoner(`role eats => takes
    A |~ B\nA |~ !B\nK |~ eats some A
    phrase eats "it eats" "it does not eat"\nphrase A "it is an ant" "it is not an ant"`);
  const english = toEnglish(reasoner, explain(reasoner, 'K |~ takes some B'));
  expect(english).toContain(
    'Line 1: if it eats something, then it is linked by “takes” to that too.',
  );
  expect(english).toContain('typically it eats something that is an ant.');
  expect(english).toContain(
    'The case in lines 2 and 3 is impossible, so they hold without exception',
  );
});

describe('what is not built for an ontology is refused by name', () => {
  const TEXT = 'A |~ r some B\nA |~ r only !B';
  const { statements } = parse(TEXT);
  const solver = () => ranking.loadSolver('dpll');

  test.each([
    ['preferential', (r) => r.entails('A |~ B', { closure: 'preferential' })],
    ['c-inference', (r) => explain(r, 'A |~ B', { closure: 'c-inference' })],
    ['c-inference', (r) => r.given('A', { closure: 'c-inference' })],
    ['preferential', () => createReasoner(TEXT, { closure: 'preferential' })],
    ['ranked model', () => buildModel(TEXT)],
    ['ranked model', () => buildModel(statements, { representation: 'diagram' })],
    ['Impacts', (r) => [...minimalImpacts(r)]],
    ['Strong', (r) => explain(r, 'A |~ B', { strong: true })],
    ['Strong', (r) => [...justification.corrections(r, 'A |~ B')]],
    ['Strong', (r) => [...justification.strongJustifications(r, 'A |~ B')]],
    ['clashes', (r) => [...justification.clashes(r)]],
    ['queries', () => generateQueries(TEXT, { count: 1 })],
    ['textbook', async () => ranking.baseRank(await solver(), TEXT)],
    ['textbook', async () => ranking.baseRankForJustification(await solver(), statements)],
    ['textbook', async (r) => ranking.rationalClosure(await solver(), r, 'A |~ B')],
    [
      'textbook',
      async () =>
        ranking.rationalClosure(await solver(), { ranks: [statements], infinite: [] }, 'A |~ B'),
    ],
    [
      'textbook',
      async () =>
        justifying.computeAllJustifications(
          await solver(),
          justifying.materialise(statements),
          'A',
        ),
    ],
    ['textbook', (r) => justifying.explainByTextbook(r, 'A |~ B')],
  ])('%s, %#', async (name, attempt) => {
    using reasoner = await createReasoner(TEXT);
    await expect(async () => attempt(reasoner)).rejects.toThrow(
      new RegExp(`${name}.* cannot be used with an ontology`),
    );
  });

  test('and so is a restriction that is put to a plain base, by any route', async () => {
    using reasoner = await createReasoner('A |~ B');
    const [built] = parseQueries('r some A').statements;
    const models = await Promise.all(
      ['worlds', 'diagram', 'formulas'].map((representation) =>
        buildModel('A |~ B', { representation }),
      ),
    );
    const options = { allowUnknownAtoms: true };
    const dpll = await solver();
    const routes = [
      ...['r some A', built].flatMap((query) => [
        () => reasoner.entails(query),
        () => explain(reasoner, query),
        () => ranking.rationalClosure(dpll, reasoner, query),
        ...models.map((model) => () => model.entails(query)),
      ]),
      ...['r some A', built.formula, { 'r some A': true }].map(
        (facts) => () => reasoner.given(facts, options),
      ),
      ...['r some A', built.formula].flatMap((formula) =>
        models.slice(0, 2).map((model) => () => model.mostTypical(formula)),
      ),
    ];
    for (const route of routes) expect(route).toThrow(/add a line such as: ontology/);
  });

  test('and an atom that would mean something else there', async () => {
    using reasoner = await createReasoner(TEXT);
    expect(() => reasoner.entails(strict(atom('Thing')))).toThrow(
      /"Thing" is no name in an ontology/,
    );
    const [line] = parse('transitive r').statements;
    expect(() => reasoner.entails(line)).toThrow(/whole statement of an ontology/);
    await expect(createReasoner([strict(not(line.formula))])).rejects.toThrow(
      /whole statement of an ontology/,
    );
  });
});

describe('the corpus', () => {
  const rowsOf = (context, name) =>
    readFileSync(corpusPath(context, `owl/${name}`), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split('\t'));
  const read = (context, file, defeasible?) =>
    readOwl(readFileSync(corpusPath(context, `owl/${file}`)), { defeasible });

  test('has its ranks, its empty classes and its answers', async (context) => {
    const answers = rowsOf(context, 'answers.tsv');
    let asked = 0;
    for (const [file, leftOut, empty, sizes] of rowsOf(context, 'ontologies.tsv')) {
      for (const mode of ['none', 'subclass']) {
        const owl = await read(context, file, mode === 'none' ? undefined : mode);
        using reasoner = await createReasoner(owl.text);
        expect(owl.leftOut, file).toHaveLength(Number(leftOut));
        if (mode === 'subclass')
          expect(reasoner.ranks.map(({ length }) => length).join(), file).toBe(sizes);
        else
          expect(
            emptyIn(reasoner)
              .map(({ name }) => name)
              .sort()
              .join(' ') || '-',
            file,
          ).toBe(empty);
        for (const [, , query, answer] of answers.filter(
          (row) => row[0] === file && row[1] === mode,
        )) {
          expect(explain(reasoner, query).entailed, `${file} ${query}`).toBe(answer === 'yes');
          asked++;
        }
      }
    }
    expect(asked).toBe(answers.length);
  });

  test('has four pizzas with one text', async (context) => {
    const pizzas = await Promise.all(
      ['owl', 'ttl', 'owx', 'ofn'].map((end) => read(context, `pizza.${end}`)),
    );
    expect(new Set(pizzas.map(({ format }) => format)).size).toBe(4);
    expect(new Set(pizzas.map(({ text }) => text)).size).toBe(1);
  });
});
