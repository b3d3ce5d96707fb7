import { createReasoner, explain, toEnglish } from '@klm/justification';
import { parse } from '@klm/syntax';
import { expect, test } from 'vitest';
import { forAll, PENGUINS, POLICY, propOver } from '../../../test/support/cases.js';
import { holds, show, worldsOver } from '../../../test/support/oracle.js';
import { Wording } from '@klm/syntax/internal';

const words = (text) => new Wording().formula(parse(text).statements[0].formula);

/** Reads the English back as a reader would, innermost brackets first, in one world. */
function truthOf(sentence: string, world) {
  const values = (text) => text.match(/[TF]/g).map((letter) => letter === 'T');
  const readings = [
    [/^it is not the case that [TF]$|^[TF]$/, ([a], text) => (text.length > 1 ? !a : a)],
    [/^[TF]( and [TF])+$/, (all) => all.every(Boolean)],
    [
      /^[TF] or [TF], or both$|^at least one of these is so: [TF](; [TF])+$/,
      (all) => all.some(Boolean),
    ],
    [
      /^either [TF] or [TF], but not both$|^an odd number of these are so: [TF](; [TF])+$/,
      (all) => all.filter(Boolean).length % 2 === 1,
    ],
    [
      /^[TF] exactly when [TF]$|^an even number of these, or none, are not so: [TF](; [TF])+$/,
      (all) => all.filter((v) => !v).length % 2 === 0,
    ],
    [/^it is not the case that both [TF] and [TF]$/, ([a, b]) => !(a && b)],
    [
      /^if [TF]( and [TF])*, then [TF]( and [TF])*$/,
      (_, text) => {
        const [premise, conclusion] = text.split(',').map((side) => values(side).every(Boolean));
        return !premise || conclusion;
      },
    ],
  ];
  const letter = (value) => (value ? 'T' : 'F');
  let text = `(${sentence})`
    .replace(/“(\w)” (holds|does not hold)/g, (_, atom, verb) =>
      letter(world[atom] === (verb === 'holds')),
    )
    .replaceAll('anything is the case', 'T')
    .replaceAll('the impossible happens', 'F');
  while (text.length > 1) {
    expect(text).toContain('(');
    text = text.replace(/\(([^()]*)\)/g, (_, inner) =>
      letter(readings.find(([shape]) => shape.test(inner))[1](values(inner), inner)),
    );
  }
  return text === 'T';
}

test('the wording of any formula reads back with the same truth table', () =>
  forAll(propOver(['a', 'b', 'c'], 5), 500, (prop) => {
    const sentence = words(show(prop));
    for (const world of worldsOver(['a', 'b', 'c']))
      expect(truthOf(sentence, world)).toBe(holds(prop, world));
  }));

test('negation keeps its scope', () => {
  expect(words('!a && b')).toBe('“a” does not hold and “b” holds');
  expect(words('!(a && b)')).toBe('it is not the case that both “a” holds and “b” holds');
});

test('a yes names its statements, and a no what was set aside', async () => {
  const reasoner = await createReasoner(PENGUINS);
  const english = (query) => toEnglish(reasoner, explain(reasoner, query));
  expect(english('robin |~ wings')).toBe(`Yes: when “robin” holds, typically “wings” holds.

It follows from these statements together:
- Line 2: without exception, if “robin” holds, then “bird” holds.
- Line 5: when “bird” holds, typically “wings” holds.`);
  expect(english('penguin |~ wings')).toMatch(
    /^No: it does not follow.*“penguin” holds is exceptional.*set aside:\n- Line 4.*\n- Line 5/s,
  );
  expect(english('penguin && !bird |~ fly')).toContain('there can be no case');
  expect(english('x |~ x')).toContain('by logic alone');
});

test('phrases read as their author wrote them, and what has no bearing is counted', async () => {
  const phrases = `phrase temp "they are a temp" "they are not a temp"
    phrase member "they are a member" "they are not a member"
    phrase view "they may view" "they may not view"
    phrase edit "they may edit" "they may not edit"`;
  const reasoner = await createReasoner(`${POLICY}\n${phrases}`);
  const why = explain(reasoner, 'temp && member |~ view', { whatIf: true });
  expect(toEnglish(reasoner, why)).toBe(
    `No: it does not follow that, when they are a temp and they are a member, typically they may view.

The case where they are a temp and they are a member is exceptional, because it cannot agree with all of lines 5 and 6:
- Line 5: when they are a member, typically they may edit.
- Line 6: when they are a temp, typically they may not edit.

So what is said of more typical cases was set aside:
- Line 4: when they are a member, typically they may view.
- Line 5: when they are a member, typically they may edit.
- And 2 more with no bearing on this question.

This argument would give it, but relies on something set aside:
- Line 4: when they are a member, typically they may view.

The statements that remain allow a case where it fails:
- They are a temp.
- They are a member.
- They may not view.
- They may not edit.
- And 2 more with no bearing on this question.

No one further fact would change the answer.`,
  );
  reasoner.dispose();
  expect([why.discarded.length, toEnglish(reasoner, why)]).toEqual([
    4,
    expect.stringMatching(/^No/),
  ]);
});
