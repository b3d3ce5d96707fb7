import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { spawnSync, tool } from '../../../test/support/child-process.js';
import { blocksOf } from '../../../scripts/markdown.js';

const root = join(import.meta.dirname, '..', '..', '..');
const hasNeovim = tool('nvim');

const SCRIPT = `
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
io.stdout:write(found.lnum .. ' ' .. found.message)
vim.api.nvim_win_set_cursor(0, { 1, 0 })
vim.lsp.buf.rename('avian')
vim.wait(60000, function() return vim.bo.modified end)
vim.cmd('write')
`;

const COMPLETING = `
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
io.stdout:write(vim.diagnostic.get(0)[1].message .. '\\n')
vim.api.nvim_buf_set_lines(0, -1, -1, false, { 'plan = p' })
local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 3, character = 8 } }
for _, answer in pairs(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, 60000)) do
  vim.lsp.util.apply_text_edits({ answer.result.items[1].textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')
end
vim.cmd('write')
`;

/** Opens a text in Neovim, set up as the docs say, and runs a script. */
function drive(text: string, script: string) {
  const folder = mkdtempSync(join(tmpdir(), 'klm-nvim-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { code } = blocksOf(join(root, 'docs', 'editors.md')).find(({ info }) => info === 'lua');
  writeFileSync(join(folder, 'init.lua'), code);
  writeFileSync(join(folder, 'drive.lua'), script);
  writeFileSync(join(folder, 'base.klm'), text);
  symlinkSync(join(root, 'apps', 'cli', 'dist', 'klm.js'), join(folder, 'klm'));

  const homes = ['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, folder]);
  const env = {
    ...process.env,
    ...Object.fromEntries(homes),
    PATH: folder + delimiter + process.env.PATH,
  };
  const args = [
    '--headless',
    '-n',
    '-u',
    'init.lua',
    'base.klm',
    '-c',
    'luafile drive.lua',
    '-c',
    'qall!',
  ];
  const { stdout, stderr } = spawnSync('nvim', args, { cwd: folder, env, encoding: 'utf8' });
  return { output: stdout + stderr, text: readFileSync(join(folder, 'base.klm'), 'utf8') };
}

test.skipIf(!hasNeovim)('Neovim sees a diagnostic and renames an atom', () => {
  const { output, text } = drive(
    'bird |~ fly # bird\n𠮷 && e\u0301mu => bird\nexpect bird |~ !fly\n',
    SCRIPT,
  );
  expect(output).toMatch(/^2 This expectation fails\. The opposite follows/);
  expect(text).toBe('avian |~ fly # bird\n𠮷 && e\u0301mu => avian\nexpect avian |~ !fly\n');
});

test.skipIf(!hasNeovim)('Neovim shows a gap, and completes a value of a list', () => {
  const { output, text } = drive(
    'input plan: free, pro\ndecide pay\nplan = free |~ !pay\n',
    COMPLETING,
  );
  expect(output).toMatch(
    /^No rule decides pay when plan = pro, and only then\.\nFor example: plan=pro/,
  );
  expect(text).toMatch(/\nplan = pro\n$/);
});
