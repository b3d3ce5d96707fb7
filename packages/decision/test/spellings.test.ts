// "The same" must hold of a text in any letter case, and not only of the spellings that are written.
import { CaseError, compileRules, diff } from '@klm/decision';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';

const WRITTEN = ['123456789ab', '123456789aB', '123456789AB', 'q', 'Q', 'z'];
const ALL = [...WRITTEN, '123456789Ab', 'Z', 'other'];

const texts = fc.uniqueArray(fc.constantFrom(...WRITTEN), { maxLength: 2 });
const version = fc.record({
  banned: texts,
  invalid: fc.oneof(fc.constant([]), texts),
  unused: texts,
});

function textOf({ banned, invalid, unused }) {
  const among = (some) => (some.length > 0 ? `t in ("${some.join('", "')}")` : 'false');
  const rules = [
    `d <=> !(${among(banned)})`,
    `!(${among(invalid)})`,
    `${among(unused)} && false => d`,
  ];
  return ['input t: text', 'decide d', ...rules].join('\n');
}

/** What a version makes of a text, by the manual. */
function meaningOf({ banned, invalid, unused }, text) {
  const named = [...new Set([...banned, ...invalid, ...unused])];
  const alike = named.filter((one) => one.toLowerCase() === text.toLowerCase());
  if (alike.length > 1 && !alike.includes(text)) return 'refused';
  const meant = alike.length === 1 ? alike[0] : text;
  return invalid.includes(meant) ? 'refused' : !banned.includes(meant);
}

test('two versions are the same only if every spelling gets the same from both', async () => {
  const { note, atLeast } = tally();
  const edits = fc.tuple(version, version, fc.constantFrom('banned', 'unused', 'unused'));
  await forAll(edits, 1200, async ([first, other, field]) => {
    const versions = [first, { ...first, [field]: other[field] }];
    const [older, newer] = await Promise.all(
      versions.map((one) => compileRules(textOf(one), { solver: 'dpll' })),
    );
    const meanings = ALL.map((text) => versions.map((one) => meaningOf(one, text)));
    for (const [at, t] of ALL.entries()) {
      if (meanings[at][0] === 'refused') expect(() => older.decide({ t })).toThrow(CaseError);
      else expect(older.decide({ t }).decisions.d).toBe(meanings[at][0]);
    }
    const { same, changes, declarations } = diff(older, newer);
    const differing = meanings.filter(([before, after]) => before !== after);
    const decided = differing.filter((pair) => !pair.includes('refused'));
    expect(new Set(changes.map(({ from, to }) => `${from},${to}`))).toEqual(
      new Set(decided.map(String)),
    );
    if (differing.length > decided.length) expect(declarations).not.toEqual([]);
    if (same) expect(differing).toEqual([]);
    // A spelling that one version refuses by its type, and the other by a constraint, counts as a change.
    else if (first.invalid.length === 0) expect(differing).not.toEqual([]);
    note(same ? 'same' : 'different');
  });
  atLeast(100, ['same', 'different']);
});

test('a constraint that keeps its text and changes its meaning is a change', async () => {
  const [older, newer] = await Promise.all(
    ['"q"', '"Q"'].map((text) =>
      compileRules(`input t: text\nt != "q"\ndecide d\nd <=> t != ${text}`),
    ),
  );
  expect(diff(older, newer).declarations).toEqual([
    'Changed the meaning of the constraint: t != "q"',
  ]);
});
