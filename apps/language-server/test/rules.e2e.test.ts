import { expect, onTestFinished, test } from 'vitest';
import { openEditor } from './client.js';

const RULES = `input plan: free, pro, "Pro Max"
input age: integer = 30

decide allow
plan = pro |~ allow # plan
plan = pro && age < 13 |~ !allow
age > 99 |~ !allow

decide fee: 0, 5
allow <=> fee = 5
expect plan = pro |~ allow
`;

async function open(text = RULES) {
  const editor = await openEditor(text);
  onTestFinished(() => editor.close());
  return editor;
}

test('findings are diagnostics with an example, and their quick fixes mend them', async () => {
  const editor = await open();
  const found = await editor.diagnostics();
  expect(found.map(({ code, range }) => [code, editor.text(range)])).toEqual([
    ['gap', 'decide allow'],
    ['conflict', 'age > 99 |~ !allow'],
  ]);
  expect(found[1].message).toMatch(/\nFor example: plan=pro age=100$/);
  async function fix(title) {
    const actions = await editor.ask('codeAction', {
      range: editor.whole(),
      context: { diagnostics: [] },
    });
    await editor.apply(actions.find((action) => action.title === title).edit);
  }
  await fix('Let line 7 win: add "plan = pro && age > 99 |~ !allow"');
  expect(await editor.diagnostics()).toHaveLength(1);
  await fix('Add a rule that gives !allow here');
  await editor.change({ start: editor.whole().end, end: editor.whole().end }, 'expect allow');
  expect((await editor.diagnostics()).map(({ code }) => code)).toEqual(['expectation']);
  await editor.change({ start: editor.whole().end, end: editor.whole().end }, ' || agee > 1');
  await fix('Write age');
  expect(editor.text()).toMatch(/age > 1$/);
});

test('completion offers names, list values and types', async () => {
  const editor = await open();
  const offered = async (typed) => {
    await editor.change(editor.whole(), RULES + typed);
    const { items } = await editor.ask('completion', { position: editor.whole().end });
    return items.map(({ label }) => label);
  };
  expect(await offered('!a')).toEqual(['age', 'allow']);
  expect(await offered('plan = ')).toEqual(['free', 'pro', '"Pro Max"']);
  expect(await offered('age > 1 && plan in (free, p')).toEqual(['pro', '"Pro Max"']);
  expect(await offered('plan != "pro ')).toEqual(['"Pro Max"']);
  expect(await offered('plan = pro => f')).toEqual(['fee']);
  expect(await offered('input day: d')).toEqual(['date']);
  expect(await offered('pre')).toEqual(['prefer']);
});

test('a space opens the values of a list in their declared order, and nothing else', async () => {
  const editor = await open();
  const offered = async (typed) => {
    await editor.change(editor.whole(), RULES + typed);
    const context = { triggerKind: 2, triggerCharacter: ' ' };
    const { items } = await editor.ask('completion', { position: editor.whole().end, context });
    return items.sort((a, b) => a.sortText.localeCompare(b.sortText)).map(({ label }) => label);
  };
  expect(await offered('plan = ')).toEqual(['free', 'pro', '"Pro Max"']);
  expect(await offered('plan = pro && ')).toEqual([]);
});

test('hover, declaration, outline and rename', async () => {
  const editor = await open();
  expect(await editor.hover('age > 99')).toMatch(
    /^age is an input \(line 2\): an integer, or 30 if left out\./,
  );
  expect(await editor.hover('|~ allow')).toMatch(/It is overridden by:\n {2}line 6: /);
  const { range } = await editor.ask('definition', { position: editor.at('fee = 5') });
  expect([range.start.line, editor.text(range)]).toEqual([8, 'fee']);
  const symbols = await editor.ask('documentSymbol');
  expect(
    symbols.map(({ name, location: { range } }) => [name, range.start.line, range.end.line]),
  ).toEqual([
    ['allow', 3, 6],
    ['fee', 8, 9],
  ]);
  const rename = (newName) => editor.ask('rename', { position: editor.at('plan = pro'), newName });
  await expect(rename('age')).rejects.toThrow(/exists already/);
  await editor.apply(await rename('tier'));
  expect(editor.text()).toBe(RULES.replace(/(?<!# )plan/g, 'tier'));
});

const SUMS = `input pay: number
input rent: number
let left = max(0,
  pay - rent)
decide tax: number
ordered tax
rent / pay > 0.5 |~ tax = 0
left > 100 |~ tax = round(
  left * 0.2, 2)
`;

test('sums have diagnostics, completion, hover and rename', async () => {
  const editor = await open(SUMS);
  const notes = await editor.diagnostics();
  expect(
    notes.map(({ range, message }) => [range.start.line, message.split(/ (?:only )?when/)[0]]),
  ).toEqual([
    [4, 'No rule decides tax'],
    [6, 'Line 7 divides by 0'],
  ]);
  expect(await editor.hover('left > 100')).toMatch(
    /^left names a sum \(line 3\): let left = max\(0, pay - rent\)/,
  );
  const { range } = await editor.ask('definition', { position: editor.at('left * 0.2') });
  expect([range.start.line, editor.text(range)]).toEqual([2, 'left']);
  for (const [at, newName] of [
    ['left > 100', 'net'],
    ['pay - rent', 'wage'],
    ['tax = 0', 'duty'],
  ])
    await editor.apply(await editor.ask('rename', { position: editor.at(at), newName }));
  const renamed = SUMS.replaceAll('left', 'net')
    .replaceAll('pay', 'wage')
    .replaceAll('tax', 'duty');
  expect(editor.text()).toBe(renamed);
  const offered = async (typed) => {
    await editor.change(editor.whole(), renamed + typed);
    const { items } = await editor.ask('completion', { position: editor.whole().end });
    return items.map(({ label }) => label);
  };
  expect(await offered('true |~ duty = r')).toEqual(['rent', 'round']);
  expect(await offered('let x = 2 * n')).toEqual(['net']);
  expect(await offered('prefer l')).toEqual(['lowest']);
  expect(await offered('decide fee: ')).toEqual(['integer', 'number']);
});
