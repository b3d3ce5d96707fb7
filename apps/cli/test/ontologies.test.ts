import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { file, json, klm, PENGUINS } from './klm.js';

const [OWL, TEXT] = ['owl', 'klm'].map((end) =>
  fileURLToPath(new URL(`../../../examples/garden.${end}`, import.meta.url)),
);
const owl = (axioms) => `Prefix(:=<urn:t#>) Ontology(${axioms})`;

test('each command reads OWL, cites the lines of its text, and counts what is left out', async () => {
  const { stdout: text } = await klm(['convert', OWL, '--to', 'klm']);
  for (const args of [
    ['query', "'larch' |~ 'tree'"],
    ['explain', "'larch' |~ 'has part' some Thing"],
    ['conclude', "'larch'"],
    ['rank'],
    ['check'],
  ]) {
    const [command, ...rest] = args;
    const result = await json([command, '-', ...rest], readFileSync(OWL, 'utf8'));
    expect(result).toMatchObject({ leftOut: 1, unreadImports: [] });
    expect(result).toEqual(await json([command, '-', ...rest], text));
    const { stdout, stderr } = await klm([command, OWL, ...rest]);
    expect(stdout + stderr).toMatch(/1 axiom is left out[^]*|about the part that was read/);
    expect(stdout + stderr).toContain('about the part that was read');
  }
  expect((await klm(['query', OWL, "'larch' => 'tree'"])).stderr).not.toContain('about the part');
  expect((await json(['check', OWL])).findings).toMatchObject([
    { kind: 'empty-class', name: 'G_08', label: 'sundew' },
    { kind: 'empty-class', name: 'G_09', cause: 'G_08' },
  ]);
});

test('a check that finds nothing claims no more than was read', async () => {
  const check = (more) => klm(['check', '-'], { input: owl(`SubClassOf(:A :B) ${more}`) });
  expect(await check('')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Every class can have a member'),
    stderr: '',
  });
  for (const more of ['Import(<urn:other>)', 'FunctionalObjectProperty(:r)']) {
    const { status, stdout } = await check(more);
    expect([status, /every class/i.test(stdout), /part that was read/.test(stdout)]).toEqual([
      0,
      false,
      true,
    ]);
  }
});

test('--defeasible ranks an ordinary ontology, and is refused for text', async () => {
  const input = owl('SubClassOf(:P :B) SubClassOf(:B :F) SubClassOf(:P ObjectComplementOf(:F))');
  expect((await json(['rank', '-'], input)).ranks).toEqual([]);
  expect(
    (await json(['rank', '-', '--defeasible', 'subclass'], input)).ranks.map(
      ({ length }) => length,
    ),
  ).toEqual([1, 2]);
  expect(await klm(['rank', TEXT, '--defeasible', 'subclass'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is for OWL files'),
  });
});

test('--closure all gives the five', async () => {
  const { results } = await json([
    'query',
    TEXT,
    'Larch |~ has_part some Bark',
    '--closure',
    'all',
  ]);
  expect(results.map(({ closure, entailed }) => `${closure} ${entailed}`)).toEqual([
    'rational false',
    'basic-relevant true',
    'minimal-relevant true',
    'system-w true',
    'lexicographic true',
  ]);
  expect((await json(['test', TEXT, '--closure', 'all'])).results).toHaveLength(10);
});

test.each([
  [
    ['query', TEXT, 'Tree', '--closure', 'rational,preferential'],
    'preferential cannot be used with an ontology',
  ],
  [
    ['explain', OWL, 'G_01', '--closure', 'c-inference'],
    'c-inference cannot be used with an ontology',
  ],
  [['model', OWL], 'model cannot be used with an ontology'],
  [['impacts', TEXT], 'Impacts cannot be used with an ontology'],
  [['explain', TEXT, 'Tree', '--strong'], '--strong cannot be used with an ontology'],
  [['check', TEXT, '--clashes'], '--clashes cannot be used with an ontology'],
  [['query', TEXT, 'Tree', '--trace'], 'textbook procedures cannot be used with an ontology'],
  [['convert', OWL, '--to', 'latex'], 'latex cannot be used with an ontology'],
  [['decide', OWL], 'This is an ontology, not a rule set'],
  [['test', OWL], 'is OWL, which has no expectations'],
  [['query', PENGUINS, 'bird |~ has some wings'], 'add a line such as: ontology'],
])('refuses %j', async (args, message) => {
  expect(await klm(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a file that is cut off exits with 2 at its place, and one past a limit with 3', async () => {
  const cut = file(readFileSync(OWL).subarray(0, 1500), 'cut.owl');
  expect(await klm(['rank', cut])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cut\.owl:\d+:\d+: error: .*cut off/),
  });
  expect((await klm(['rank', '-'], { input: `Ontology(${'A('.repeat(5000)}` })).status).toBe(3);
});

test('what was not read stays with the text, through every conversion', async () => {
  const imports = Array.from({ length: 7 }, (_, at) => `http://example.org/${at}`);
  const input = `Prefix(:=<http://example.org/o#>) Ontology(<http://example.org/o>
${imports.map((iri) => `Import(<${iri}>)`).join(' ')} SubClassOf(:A :B) SubClassOf(:B ObjectMinCardinality(2 :r)))`;
  const convert = async (input) => (await klm(['convert', '-', '--to', 'klm'], { input })).stdout;
  const text = await convert(await convert(input));
  expect(await json(['check', '-'], text)).toEqual({
    findings: [],
    leftOut: 1,
    unreadImports: imports,
  });
  expect((await klm(['check', '-'], { input: text })).stdout).not.toContain('Every class');
  const english = await klm(['explain', '-', 'B |~ A', '--english'], { input: text });
  expect(english.stdout.match(/1 axiom left out and 7 imports not read/g)).toHaveLength(1);
});

test('imports that a text only counts are still counted', async () => {
  const input =
    'ontology "o"\n# An import is never fetched, so this is not read: <a> and 2 more. To include it, merge.';
  expect((await json(['rank', '-'], input)).unreadImports).toEqual(['a', '', '']);
});
