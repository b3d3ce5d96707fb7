import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { pigeonhole } from '../../../test/support/cases.js';
import { WAYS_TO_SAVE } from '../../../test/support/saved.js';
import { file, json, klm, KLM } from './klm.js';

const BASE = 'vogel |~ fliegt\nküken => vogel\nküken |~ !fliegt\n';
const HARD = `easy |~ fine\n${pigeonhole(14, 'hard')}`;

function conclude(base, input, ...flags) {
  const { status, stdout } = klm(['conclude', file(base), '--cases', '-', ...flags], { input });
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
  (_, save) => {
    for (const cases of [
      '{"küken":true}\n{"vogel":true,"küken":false}\n',
      'Küken;Vogel\nyes;\nno;yes\n',
    ]) {
      const { status, answers } = conclude(save(BASE), save(cases));
      expect([status, answers.map(({ conclusions }) => conclusions.fliegt)]).toEqual([
        0,
        [false, true],
      ]);
    }
  },
);

test('JSON keys are exact, and an id is passed on only from a column that is no atom', () => {
  const { answers } = conclude(BASE, '[{"Vogel":true},{"id":true},{"vogel":null}]');
  expect(answers.map(Object.keys)).toEqual([['error'], ['error'], ['error']]);
  expect(conclude(BASE, 'id,vogel\n007,1').answers[0].id).toBe('007');
  const [answer] = conclude('id |~ ok', 'id\n1').answers;
  expect([answer.id, answer.conclusions]).toEqual([undefined, { id: true, ok: true }]);
});

test('facts that the base lacks are in the JSON', () => {
  expect(
    json(['conclude', '-', 'vogel', '!wet', 'a || b', '--allow-unknown'], 'vogel |~ fliegt'),
  ).toEqual({
    possible: true,
    conclusions: { vogel: true, fliegt: true, wet: false },
    certain: ['vogel', 'wet'],
    open: ['a', 'b'],
  });
});

test('a hard case costs only its own time', () => {
  const cases = '{"hard":true}\n{"hard":false,"easy":true}';
  const { status, answers } = conclude(HARD, cases, '--case-timeout', '1.5');
  expect([status, answers[0].error, answers[1].conclusions.fine]).toEqual([
    3,
    expect.stringMatching(/^Line 1: The time/),
    true,
  ]);
});

test('an answer is written while the next case is still being worked on', async () => {
  const cases = file('{"hard":false,"easy":true}\n{"hard":true}\n');
  const child = spawn(process.execPath, [KLM, 'conclude', file(HARD), '--cases', cases]);
  const [line] = await once(createInterface(child.stdout), 'line');
  child.kill();
  expect(JSON.parse(line).conclusions.fine).toBe(true);
});

test.runIf(process.platform === 'linux')('--timeout holds while a pipe has no writer', () => {
  const pipe = `${file('')}.pipe`;
  execFileSync('mkfifo', [pipe]);
  expect(klm(['conclude', file(BASE), '--cases', pipe, '--timeout', '1']).status).toBe(3);
});
