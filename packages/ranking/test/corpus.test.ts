import { readdirSync, readFileSync } from 'node:fs';
import { CLOSURES, createReasoner } from '@klm/ranking';
import { parseQueries } from '@klm/syntax';
import { expect, test } from 'vitest';
import { corpusAnswers, corpusPath } from '../../../test/support/corpus.js';
import { ENGINES } from './engines.js';

test.for(ENGINES)(
  'every known answer of the corpus matches on $name',
  async ({ load }, context) => {
    let checked = 0;
    for (const { name, bytes, rows } of corpusAnswers(context)) {
      const reasoner = await load(bytes);
      for (const row of rows) {
        for (const closure of CLOSURES.filter((c) => ['yes', 'no'].includes(row[c]))) {
          const answer = reasoner.entails(row.query, { closure }) ? 'yes' : 'no';
          expect(answer, `${name}: ${row.query} under ${closure}`).toBe(row[closure]);
          checked++;
        }
      }
      reasoner.dispose();
    }
    expect(checked).toBeGreaterThan(1000);
  },
);

test('System W and lexicographic closure answer every random CLKR query, in order of strength', async (context) => {
  const folder = corpusPath(context, 'clkr/random');
  const bases = readdirSync(folder).filter((name) => name.endsWith('.cl'));
  expect(bases.length).toBeGreaterThan(0);
  for (const name of bases) {
    const reasoner = await createReasoner(readFileSync(`${folder}/${name}`));
    const { statements } = parseQueries(
      readFileSync(`${folder}/${name.replace('Test', 'Queries')}q`),
    );
    expect(statements).toHaveLength(10);
    for (const query of statements) {
      const answers = ['rational', 'system-w', 'lexicographic'].map((closure) =>
        reasoner.entails(query, { closure }),
      );
      expect(answers).toEqual(answers.toSorted());
    }
    reasoner.dispose();
  }
});
