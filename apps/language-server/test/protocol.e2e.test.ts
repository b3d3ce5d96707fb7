import { describe, expect, onTestFinished, test } from 'vitest';
import { PENGUINS, pigeonhole } from '../../../test/support/cases.js';
import { openEditor } from './client.js';

async function open(text, ...flags) {
  const editor = await openEditor(text, { flags });
  onTestFinished(async () => expect(await editor.close()).toBe(0));
  return editor;
}

const summary = (editor, diagnostics) =>
  diagnostics.map(({ code, severity, range }) => [code, severity, editor.text(range)]);
const fixesFor = (editor, { range }) =>
  editor.ask('codeAction', { range, context: { diagnostics: [] } });
const CLKR = 'signature\n  b, p, f\nconditionals\nk {\n  (f | b), /* b\n flies */\n  (!f | p)\n}\n';

describe('diagnostics', () => {
  test('give errors with their advice, and warnings', async () => {
    const editor = await open('bird |~ fly\nBird |~ sing\nbird | wings');
    const found = await editor.diagnostics();
    expect(summary(editor, found)).toEqual([
      ['case-clash', 2, 'Bird'],
      ['syntax', 1, '|'],
    ]);
    expect(found[1].message).toMatch(/Write "\|\|" for "or"/);
    // That advice has several readings, so it is no quick fix.
    expect(await fixesFor(editor, found[1])).toEqual([]);
  });

  test("give the checker's findings, and failed expectations with the reason", async () => {
    const editor = await open(
      `${PENGUINS}\nbird|~fly\nexpect robin |~ fly\n  expect penguin |~ fly # no`,
    );
    const found = await editor.diagnostics((all) => all.length > 1);
    expect(summary(editor, found)).toEqual([
      ['repeated', 2, 'bird|~fly'],
      ['expectation', 1, 'expect penguin |~ fly'],
    ]);
    expect(found[1].message).toMatch(/opposite follows.*\n.*line 6: penguin \|~ !fly/);
  });

  test('after rapid edits are those of the last text alone', async () => {
    const editor = await open('a |~ b\n');
    for (const character of 'expect a |~ !b') {
      const { end } = editor.whole();
      void editor.change({ start: end, end }, character);
    }
    expect(
      summary(editor, await editor.diagnostics((all) => all[0]?.code === 'expectation')),
    ).toEqual([['expectation', 1, 'expect a |~ !b']]);
    await editor.change({ start: editor.at('!'), end: editor.at('!', 1) }, '');
    expect(await editor.diagnostics(() => true)).toEqual([]);
    const versions = editor.published.map(({ version }) => version);
    expect(versions).toEqual(versions.toSorted((a, b) => a - b));
  });
});

describe('quick fixes', () => {
  test.each([
    ['a * b |~ c', 'a && b |~ c'],
    ['a and b |~ c', 'a && b |~ c'],
    ['a ⇝ c', 'a |~ c'],
    [
      'signature a, b conditionals k { (a | a && b) }',
      'signature a, b conditionals k { (a | a , b) }',
    ],
  ])('mend %j', async (text, mended) => {
    const editor = await open(text);
    const [fix, ...others] = await fixesFor(editor, (await editor.diagnostics())[0]);
    await editor.apply(fix.edit);
    expect([editor.text(), others]).toEqual([mended, []]);
  });

  test.each([
    ['b |~ f\r\np |~ !f # why\r\n', 'b |~ f\r\np |~ !f # why\r\nb && p |~ !f\r\n'],
    [CLKR, CLKR.replace('  (!f | p)', '  (!f | b,p),\n  (!f | p)')],
  ])('let either side of a clash win, in %j', async (text, mended) => {
    const editor = await open(text);
    const fixes = await fixesFor(editor, (await editor.diagnostics())[0]);
    expect(fixes.length).toBe(2);
    await editor.apply(fixes[1].edit);
    expect(editor.text()).toBe(mended);
  });
});

test('hover gives the rank, why, and the English; or the justification', async () => {
  const phrases = 'phrase fly "it <b>flies</b>" "it stays down"';
  const editor = await open(`${PENGUINS}\n${phrases}\nexpect robin |~ wings # note`);
  expect(await editor.hover('penguin |~')).toMatch(
    /typically it stays down\.\n\nRank 1.*exceptional.*line 1.*line 4.*line 6/s,
  );
  expect(await editor.hover('bird |~ fly')).toMatch(/it <b>flies<\/b>.*Rank 0/s);
  expect(await editor.hover('robin =>')).toMatch(/Infinite rank/);
  expect(await editor.hover('expect')).toMatch(/passes.*line 2: robin => bird\n.*line 5/s);
  expect(await editor.hover('note')).toBeUndefined();
});

test.each([
  ['b |~ f # c\r\np => b\r\np |~ !f', ['0:6 rank 0', '1:6 rank ∞', '2:7 rank 1']],
  [CLKR, ['4:9 rank 0', '6:10 rank 0']],
])('ranks are inlay hints in %j', async (text, expected) => {
  const editor = await open(text);
  const hints = await editor.ask('inlayHint', { range: editor.whole() });
  expect(hints.map(({ position: p, label }) => `${p.line}:${p.character} ${label}`)).toEqual(
    expected,
  );
});

test('completion offers atoms, on a broken line too, and nothing in a comment', async () => {
  const editor = await open('penguin => bird\npet |~ tame # pe\nbird && pe');
  const offered = async (position) =>
    (await editor.ask('completion', { position })).items.map(({ label, textEdit }) => [
      label,
      editor.text(textEdit.range),
    ]);
  expect(await offered(editor.whole().end)).toEqual([
    ['penguin', 'pe'],
    ['pet', 'pe'],
  ]);
  expect(await offered(editor.at('# pe', 4))).toEqual([]);
});

describe('references and rename', () => {
  test.each([
    [
      'b |~ f # b\nexpect b |~ f\nphrase b "b" "not b"',
      'b',
      'x |~ f # b\nexpect x |~ f\nphrase x "b" "not b"',
    ],
    [CLKR, 'b,', CLKR.replace('b,', 'x,').replace('| b', '| x')],
    [
      '𝒳 && e\u0301mu |~ 𝒳\r\n\u200B𠮷 && ém\u200Bu => é',
      'e\u0301',
      '𝒳 && x |~ 𝒳\r\n\u200B𠮷 && x => é',
    ],
  ])('reach every use in %j, and nothing else', async (text, needle, renamed) => {
    const editor = await open(text);
    const position = editor.at(needle);
    const uses = await editor.ask('references', {
      position,
      context: { includeDeclaration: true },
    });
    const { range } = await editor.ask('prepareRename', { position });
    expect([uses.length, uses[0].range]).toEqual([renamed.match(/\bx\b/g).length, range]);
    await editor.apply(await editor.ask('rename', { position, newName: 'x' }));
    expect(editor.text()).toBe(renamed);
  });

  test('a rename that would change the meaning is refused, with the reason', async () => {
    const editor = await open('a |~ b');
    const rename = (newName) => editor.ask('rename', { position: editor.at('a'), newName });
    await expect(rename('b')).rejects.toThrow(/exists already/);
    for (const name of ['true', 'x y', 'x || y', '!x', '', '#']) {
      await expect(rename(name)).rejects.toThrow(/cannot name an atom/);
    }
    const { end } = editor.whole();
    await editor.change({ start: end, end }, '\n? a');
    await expect(rename('c')).rejects.toThrow(/Fix the errors/);
  });
});

test('a squiggle stays put after a decomposed accent, a zero-width space and an astral letter', async () => {
  const editor = await open('a |~ b\r\ne\u0301\u200B && 𠮷 * c\r\n');
  const [{ range }] = await editor.diagnostics();
  expect([range.start, editor.text(range)]).toEqual([{ line: 1, character: 10 }, '*']);
});

test.each([
  [
    'expect 𠮷 |~ !true # a\r\nphrase 𠮷 "#" "n"',
    'keyword expect,variable 𠮷,keyword |~,operator !,keyword true,comment # a,keyword phrase,variable 𠮷,string "#",string "n"',
  ],
  ['(f | Top) /* a\nb */', 'variable f,operator |,keyword Top,comment /* a,comment b */'],
])('semantic tokens of %j', async (text, expected) => {
  const editor = await open(text);
  const { data } = await editor.ask('semanticTokens/full');
  const types = ['variable', 'comment', 'string', 'keyword', 'operator'];
  const tokens = [];
  let [line, character] = [0, 0];
  for (let at = 0; at < data.length; at += 5) {
    line += data[at];
    character = data[at + 1] + (data[at] === 0 ? character : 0);
    const range = {
      start: { line, character },
      end: { line, character: character + data[at + 2] },
    };
    tokens.push(`${types[data[at + 3]]} ${editor.text(range)}`);
  }
  expect(tokens.join()).toBe(expected);
});

describe('a pigeonhole base', () => {
  test('never holds up completion, and its reasoning is dropped with the text', async () => {
    const editor = await open(`${pigeonhole(14)}\nalpha |~ b\nal`, '--timeout', '100000');
    await editor.diagnostics(() => true);
    const waiting = [editor.hover('alpha'), editor.ask('inlayHint', { range: editor.whole() })];
    const outcomes = Promise.allSettled(waiting);
    const { items } = await editor.ask('completion', { position: editor.whole().end });
    expect(items.map(({ label }) => label)).toEqual(['alpha']);
    await editor.change(editor.whole(), 'a |~ b\nreject a |~ b');
    expect((await outcomes).map(({ reason }) => reason.message)).toEqual(
      Array(2).fill('The text has changed.'),
    );
    expect((await editor.diagnostics())[0].code).toBe('expectation');
  });

  test('shows a time-out as one, and still tests the other expectations', async () => {
    const text = `${pigeonhole(14, 'hard')}\na |~ b\nexpect hard |~ b\nexpect a |~ !b`;
    const editor = await open(text, '--timeout', '3');
    expect(summary(editor, await editor.diagnostics((all) => all.length > 1))).toEqual([
      ['timeout', 3, 'expect hard |~ b'],
      ['expectation', 1, 'expect a |~ !b'],
    ]);
    expect(await editor.hover('expect hard')).toMatch(/time budget ran out/);
  });

  test('that cannot be ranked in time has no failed expectation', async () => {
    const editor = await open(`${pigeonhole(14)}\na |~ b\nexpect a |~ !b`, '--timeout', '0.5');
    const found = await editor.diagnostics();
    expect(found.map(({ code, severity }) => [code, severity])).toEqual([['timeout', 3]]);
  });
});
