import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const root = join(import.meta.dirname, '..', '..', '..');
const read = (...path) => readFileSync(join(...path), 'utf8');
const own = (name) => JSON.parse(read(import.meta.dirname, '..', 'language', name));

let grammar;
beforeAll(async () => {
  await oniguruma.loadWASM(
    readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
  );
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => own('klm.tmLanguage.json'),
  });
  grammar = await registry.loadGrammar('source.klm');
});

/** Each piece of a text that is not space, after its scope. */
function scopesOf(text) {
  let stack = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    const pieces = tokens.map(({ startIndex, endIndex, scopes }) => [
      scopes[1]?.slice(0, -4),
      line.slice(startIndex, endIndex).trim(),
    ]);
    return pieces.filter(([, piece]) => piece !== '').map(([scope, piece]) => `${scope} ${piece}`);
  });
}

test.each(readdirSync(join(root, 'examples')).filter((name) => /\.(?:klm|cl)$/.test(name)))(
  'the grammar has a scope for all of %s',
  (name) => {
    const scopes = scopesOf(read(root, 'examples', name));
    expect(scopes.filter((scope) => scope.startsWith('undefined'))).toEqual([]);
    expect(scopes.some((scope) => scope.startsWith('keyword.control'))).toBe(true);
  },
);

test.each([
  [
    'input age: integer = -5',
    'keyword.other input,entity.name.function age,keyword.operator :,support.type integer,keyword.operator =,constant.numeric -5',
  ],
  [
    'input |~ true_ish # a',
    'variable.other input,keyword.control |~,variable.other true_ish,comment.line # a',
  ],
  [
    't in ("#") || d>=2026-01-31',
    'variable.other t,keyword.other in,punctuation (,string.quoted.double "#",punctuation ),keyword.operator ||,variable.other d,keyword.operator >=,constant.numeric 2026-01-31',
  ],
  [
    'let x = min(a * 2, b)',
    'keyword.other let,entity.name.function x,keyword.operator =,support.function min,punctuation (,variable.other a,keyword.operator *,constant.numeric 2,keyword.operator ,,variable.other b,punctuation )',
  ],
  ['prefer lowest fee', 'keyword.other prefer lowest,variable.other fee'],
  ['prefer !größe', 'keyword.other prefer,keyword.operator !,variable.other größe'],
])('%s', (line, scopes) => expect(scopesOf(line).join()).toBe(scopes));
