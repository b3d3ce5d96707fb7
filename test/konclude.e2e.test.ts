// Konclude, a reasoner for all of OWL 2, classifies the same generated files.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createReasoner } from '@klm/justification';
import { readOwl } from '@klm/owl';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { spawnSync, tool } from './support/child-process.js';
import { forAll } from './support/cases.js';
import { tally } from './support/tally.js';

const hasKonclude = tool('Konclude');

const CLASSES = Array.from({ length: 16 }, (_, at) => `C${at}`);
const ROLES = ['r', 's', 't'];
const name = fc.constantFrom(...CLASSES).map((one) => `:${one}`);
const role = fc.constantFrom(...ROLES).map((one) => `:${one}`);
const call = (word, ...operands) =>
  fc.tuple(...operands).map((texts) => `${word}(${texts.join(' ')})`);

function expression(depth: number) {
  if (depth === 0) return name;
  const inner = expression(depth - 1);
  const some = call('ObjectSomeValuesFrom', role, inner);
  return fc.oneof(
    name,
    some,
    some,
    call('ObjectAllValuesFrom', role, inner),
    call('ObjectComplementOf', inner),
    call('ObjectUnionOf', name, inner),
    call('ObjectIntersectionOf', name, inner),
  );
}

const axiom = fc.oneof(
  { weight: 10, arbitrary: call('SubClassOf', name, expression(2)) },
  {
    weight: 3,
    arbitrary: call('SubClassOf', call('ObjectSomeValuesFrom', role, expression(1)), name),
  },
  {
    weight: 2,
    arbitrary: call('EquivalentClasses', name, call('ObjectIntersectionOf', name, expression(2))),
  },
  fc
    .shuffledSubarray(CLASSES, { minLength: 2, maxLength: 3 })
    .map((some) => `DisjointClasses(:${some.join(' :')})`),
  call('SubObjectPropertyOf', role, role),
  call('TransitiveObjectProperty', role),
  fc.oneof(call('ObjectPropertyDomain', role, name), call('ObjectPropertyRange', role, name)),
);

/** By class: all those above it in Konclude's hierarchy. */
function hierarchyIn(xml: string) {
  const parents = new Map([...CLASSES, 'Thing', 'Nothing'].map((one) => [one, ['Thing']]));
  for (const [, word, body] of xml.matchAll(/<(SubClassOf|EquivalentClasses)>([^]*?)<\/\1>/g)) {
    const names = [...body.matchAll(/[#:](\w+)"/g)].map(([, local]) => local);
    for (const one of word === 'SubClassOf' ? names.slice(0, 1) : names)
      parents.get(one)!.push(...names);
  }
  return (start: string) => {
    const above = new Set([start]);
    for (const one of above) for (const parent of parents.get(one)!) above.add(parent);
    return above;
  };
}

test.runIf(hasKonclude)(
  'Konclude finds the same subclasses and the same empty classes',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'klm-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [input, output] = [join(folder, 'in.ofn'), join(folder, 'out.xml')];
    const { note, atLeast } = tally();
    await forAll(
      fc.array(axiom, { minLength: 15, maxLength: 30, size: 'max' }),
      60,
      async (axioms) => {
        const declarations = [
          ...CLASSES.map((one) => `Declaration(Class(:${one}))`),
          ...ROLES.map((one) => `Declaration(ObjectProperty(:${one}))`),
        ];
        const file = `Prefix(:=<http://example.org/k#>)\nOntology(<http://example.org/k>\n${[...declarations, ...axioms].join('\n')}\n)`;
        writeFileSync(input, file);
        // With one worker, Konclude waits for ever.
        const { stdout, error } = spawnSync(
          'Konclude',
          ['classification', '-w', '2', '-i', input, '-o', output],
          { encoding: 'utf8', timeout: 5000 },
        );
        if (error) return note('timed out');
        using reasoner = await createReasoner((await readOwl(file)).text);
        expect(reasoner.entails('false')).toBe(/inconsistent/i.test(stdout));
        if (reasoner.entails('false')) return;
        const aboveOf = hierarchyIn(readFileSync(output, 'utf8'));
        for (const one of CLASSES) {
          const above = aboveOf(one);
          const others = [...CLASSES, 'Nothing'];
          const expected = others.filter((other) => above.has('Nothing') || above.has(other));
          expect(
            others.filter((other) => reasoner.entails(`${one} => ${other}`)),
            one,
          ).toEqual(expected);
          note(
            above.has('Nothing') ? 'empty' : 'subclass',
            above.has('Nothing') ? 1 : expected.length - 1,
          );
        }
        note('compared');
      },
    );
    atLeast(40, ['compared', 'empty', 'subclass']);
  },
);
