import { expect, onTestFinished, test } from 'vitest';
import { openEditor } from './client.js';

const TEXT = `role eats => takes
takes some true => C2
C2 => !Plant
Sundew => Plant && eats some C2
phrase C2 "it is a wild animal" "it is not a wild animal"
expect Sundew => Nothing
`;

async function open() {
  const editor = await openEditor(TEXT);
  onTestFinished(() => editor.close());
  return editor;
}

test('an empty class is a diagnostic on its own line, with its conflict', async () => {
  const editor = await open();
  const found = await editor.diagnostics();
  expect(found.map(({ code, range }) => [code, editor.text(range)])).toEqual([
    ['empty-class', 'Sundew => Plant && eats some C2'],
  ]);
  expect(found[0].message).toMatch(/Sundew can have no member[^]*line 1: role eats => takes/);
});

test('a role is renamed, and a line is worded', async () => {
  const editor = await open();
  const position = { line: 0, character: 6 };
  expect((await editor.ask('hover', { position })).contents.value).toContain(
    'linked by “eats” to something',
  );
  await editor.apply(await editor.ask('rename', { position, newName: 'catches' }));
  expect(editor.text()).toBe(TEXT.replaceAll('eats', 'catches'));
  await expect(editor.ask('rename', { position, newName: 'not' })).rejects.toThrow();
});

test('completion offers quantifiers after a role, and labels by any word', async () => {
  const editor = await open();
  const offered = async (typed) => {
    await editor.change(editor.whole(), TEXT + typed);
    const { items } = await editor.ask('completion', { position: editor.whole().end });
    return items.map(({ label }) => label);
  };
  expect(await offered('Plant => ta')).toEqual(['takes']);
  expect(await offered('Plant => takes ')).toEqual(['some', 'only']);
  expect(await offered("expect Plant => eats some 'ani")).toEqual(["'wild animal'"]);
});
