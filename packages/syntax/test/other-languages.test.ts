import { parse } from '@klm/syntax';
import { expect, test } from 'vitest';

test.each([
  [
    'a DMN model',
    '<?xml version="1.0"?>\n<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/">\n</definitions>',
  ],
  ['XML', '<!-- rules -->\n<rules>\n<rule if="a" then="b"/>\n</rules>'],
  ['a Prolog-like program', 'fly(X) :~ bird(X).'],
  ['a Prolog-like program', '% birds\nbird(tweety).\nfly(X) :-\n  bird(X),\n  not odd(X).'],
  ['a Prolog-like program', 'fly -< bird.\n~fly -< penguin.\nbird.'],
  ['a JSON object', '{\n  "rules": [\n    {"if": "a"}\n  ]\n}'],
  ['a Cedar policy', 'permit (principal, action, resource)\nwhen { context.ok };'],
  ['Rego or Drools', 'rule "old"\nwhen\n  Person(age > 65)\nthen\nend'],
  ['DIMACS', 'c a test\np cnf 2 1\n1 -2 0'],
  ['a table of cases', 'id,member,age\n1,yes,70'],
])('%s gets one message that names it', (name, text) => {
  expect(parse(text).diagnostics).toMatchObject([
    { code: 'other-language', message: expect.stringContaining(`looks like ${name},`) },
  ]);
});

test('one foreign line in a base gets advice of its own, which names no atom to write', () => {
  const [fault, ...others] = parse('a |~ b\nb |~ c\nfly(X) :~ bird(X).').diagnostics;
  expect([fault.line, fault.message, others]).toEqual([
    3,
    expect.stringMatching(/^[^_]*no variables[^_]*$/),
    [],
  ]);
  expect(parse('tags contains "x" |~ d').diagnostics[0].message).toMatch(/^[^_]*write a rule set/);
});

test('a base that has no errors is in no other language', () =>
  expect(parse('package.\nrule.').diagnostics).toEqual([]));
