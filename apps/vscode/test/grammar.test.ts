import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { openEditor } from '../../language-server/test/client.js';

const root = join(import.meta.dirname, '..', '..', '..');
const read = (...path) => readFileSync(join(...path), 'utf8');
const own = (name) => JSON.parse(read(import.meta.dirname, '..', 'language', name));
const hasUnzip = spawnSync('unzip', ['-v']).status === 0;
if (!hasUnzip && process.env.KLM_REQUIRE_TOOLS) throw new Error('There is no unzip on PATH.');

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

test.skipIf(!hasUnzip)(
  'the .vsix has all that its manifest names, and its server runs',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'klm-vsix-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    execFileSync(
      process.execPath,
      [join(root, 'scripts', 'run.js'), 'vsix', join(folder, 'klm.vsix')],
      { stdio: 'pipe' },
    );
    execFileSync('unzip', ['-q', 'klm.vsix'], { cwd: folder });
    const extension = join(folder, 'extension');
    const { main, contributes } = JSON.parse(read(extension, 'package.json'));
    const named = [
      main,
      contributes.languages[0].configuration,
      contributes.grammars[0].path,
      contributes.snippets[0].path,
    ];
    expect(
      [...named, 'dist/package.json', 'dist/server/cadical.wasm'].filter(
        (path) => !existsSync(join(extension, path)),
      ),
    ).toEqual([]);

    const [server] = /dist\/server\/[\w.]+/.exec(read(extension, main));
    const snippet = own('snippets.json')['Rule set'].body.join('\n');
    const text = snippet.replace(/\$\{?(\d)(?::\w+\})?/g, 'name$1').replace(/^true.*/m, '');
    const editor = await openEditor(text, { klm: [process.execPath, join(extension, server)] });
    expect((await editor.diagnostics())[0].message).toMatch(/^No rule decides name2 when !name1/);
    expect(await editor.close()).toBe(0);
  },
);
