import { expect, test } from 'vitest';
import { WAYS_TO_SAVE } from '../../../test/support/saved.js';
import { BASE, HARD } from './bases.js';
import { file, json, klm } from './klm.js';

async function conclude(base, input, ...flags) {
  const { status, stdout } = await klm(['conclude', file(base), '--cases', '-', ...flags], {
    input,
  });
  return {
    status,
    answers: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

test.each(WAYS_TO_SAVE)(
  'a base and its cases, saved as by %s, give the same answers',
  async (_, save) => {
    for (const cases of [
      '{"küken":true}\n{"vogel":true,"küken":false}\n',
      'Küken;Vogel\nyes;\nno;yes\n',
    ]) {
      const { status, answers } = await conclude(save(BASE), save(cases));
      expect([status, answers.map(({ conclusions }) => conclusions.fliegt)]).toEqual([
        0,
        [false, true],
      ]);
    }
  },
);

test('JSON keys are exact, and an id is passed on only from a column that is no atom', async () => {
  const { answers } = await conclude(BASE, '[{"Vogel":true},{"id":true},{"vogel":null}]');
  expect(answers.map(Object.keys)).toEqual([['error'], ['error'], ['error']]);
  expect((await conclude(BASE, 'id,vogel\n007,1')).answers[0].id).toBe('007');
  const [answer] = (await conclude('id |~ ok', 'id\n1')).answers;
  expect([answer.id, answer.conclusions]).toEqual([undefined, { id: true, ok: true }]);
});

test('facts that the base lacks are in the JSON', async () => {
  expect(
    await json(['conclude', '-', 'vogel', '!wet', 'a || b', '--allow-unknown'], 'vogel |~ fliegt'),
  ).toEqual({
    possible: true,
    conclusions: { vogel: true, fliegt: true, wet: false },
    certain: ['vogel', 'wet'],
    open: ['a', 'b'],
  });
});

test('a hard case costs only its own time', async () => {
  const cases = '{"hard":true}\n{"hard":false,"easy":true}';
  const { status, answers } = await conclude(HARD, cases, '--case-timeout', '1.5');
  expect([status, answers[0].error, answers[1].conclusions.fine]).toEqual([
    3,
    expect.stringMatching(/^Line 1: The time/),
    true,
  ]);
});
