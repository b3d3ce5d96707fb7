import { createReasoner, explain, toEnglish } from '@klm/justification';
import { parse } from '@klm/syntax';
import { expect, test } from 'vitest';
import { forAll, PENGUINS, propOver } from '../../../test/support/cases.js';
import { holds, show, worldsOver } from '../../../test/support/oracle.js';
import { wordFormula } from '../src/wording.js';

const words = (text) => wordFormula(parse(text).statements[0].formula);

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
    [/^if [TF] then [TF]$/, ([a, b]) => !a || b],
  ];
  const letter = (value) => (value ? 'T' : 'F');
  let text = sentence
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
  expect(words('!a && b')).toBe('(“a” does not hold and “b” holds)');
  expect(words('!(a && b)')).toBe('(it is not the case that (“a” holds and “b” holds))');
});

test('a yes names its statements, and a no what was set aside', async () => {
  const reasoner = await createReasoner(PENGUINS);
  const english = (query) => toEnglish(reasoner, explain(reasoner, query));
  expect(english('robin |~ wings')).toBe(`Yes: when “robin” holds, typically “wings” holds.

It follows from these statements together:
- Line 2: without exception, if “robin” holds then “bird” holds.
- Line 5: when “bird” holds, typically “wings” holds.`);
  expect(english('penguin |~ wings')).toMatch(
    /^No: it does not follow.*“penguin” holds is exceptional.*set aside:\n- Line 4.*\n- Line 5/s,
  );
  expect(english('penguin && !bird |~ fly')).toContain('there can be no case');
  expect(english('x |~ x')).toContain('by logic alone');
});
