// What the product writes for a user to add must mean the same once it is in the user's file.
import { clashes, createReasoner } from '@klm/justification';
import { and, defeasible, not, parse } from '@klm/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';

const ANYWHERE = [
  'a',
  'b2',
  'expect',
  'reject',
  'closure',
  'phrase',
  'decide',
  'input',
  'in',
  'x-y',
];
const NATIVE = [...ANYWHERE, 'Top', 'Bottom', '0', '2.5', 'größe', 'signature'];
const CLKR = [...ANYWHERE, 'true', 'false', 'q-', 'a--b'];

const LAYOUTS = [
  {
    names: NATIVE,
    write: (a, b, x) => [`(${a}) |~ ${x}`, `(${b}) |~ !${x}`],
    join: (all) => all.join('\n'),
  },
  {
    names: ANYWHERE,
    write: (a, b, x) => [`(${x}|${a})`, `(!${x}|${b})`],
    join: (all) => all.join('\n'),
  },
  {
    names: NATIVE,
    write: (a, b, x) => [`(${a}) |~ ${x}`, `(${b}) |~ !${x}`],
    join: JSON.stringify,
  },
  {
    names: CLKR,
    write: (a, b, x) => [`(${x}|${a})`, `(!${x}|${b})`],
    join: (all) => `signature\n${CLKR.join()}\nconditionals\nkb{\n${all.join(',\n')}\n}`,
  },
];

const atom = (name) => ({ kind: 'atom', name });
const sides = ({ antecedent, consequent }) => ({ antecedent, consequent });

test('each fix of a clash reads back as the default that was meant, whatever the atoms are called', () => {
  const cases = fc
    .constantFrom(...LAYOUTS)
    .chain((layout) =>
      fc.tuple(
        fc.constant(layout),
        fc.shuffledSubarray(layout.names, { minLength: 3, maxLength: 3 }),
      ),
    );
  return forAll(cases, 600, async ([{ write, join }, [a, b, x]]) => {
    const written = write(a, b, x);
    const reasoner = await createReasoner(join(written));
    const [{ fixes }] = clashes(reasoner);
    const read = fixes.map(({ text }) => sides(parse(join([...written, text])).statements[2]));
    const meant = [atom(x), not(atom(x))].map((side) => defeasible(and(atom(a), atom(b)), side));
    expect(read).toEqual(meant.map(sides));
  });
});
