import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blocksOf } from '../../../scripts/markdown.js';

const root = join(import.meta.dirname, '..', '..', '..');
const hasNeovim = spawnSync('nvim', ['--version']).status === 0;
if (!hasNeovim) {
  if (process.env.KLM_REQUIRE_TOOLS) throw new Error('There is no nvim on PATH.');
  process.stderr.write('Skipped the Neovim test, because there is no nvim on PATH.\n');
}

const SCRIPT = `
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
io.stdout:write(found.lnum .. ' ' .. found.message)
vim.api.nvim_win_set_cursor(0, { 1, 0 })
vim.lsp.buf.rename('avian')
vim.wait(60000, function() return vim.bo.modified end)
vim.cmd('write')
`;

test.skipIf(!hasNeovim)(
  'Neovim, set up as the docs say, sees a diagnostic and renames an atom',
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'klm-nvim-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { code } = blocksOf(join(root, 'docs', 'editors.md')).find(({ info }) => info === 'lua');
    writeFileSync(join(folder, 'init.lua'), code);
    writeFileSync(join(folder, 'drive.lua'), SCRIPT);
    writeFileSync(
      join(folder, 'base.klm'),
      'bird |~ fly # bird\n𠮷 && e\u0301mu => bird\nexpect bird |~ !fly\n',
    );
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
    expect(stdout, stderr).toMatch(/^2 This expectation fails\. The opposite follows/);
    expect(readFileSync(join(folder, 'base.klm'), 'utf8')).toBe(
      'avian |~ fly # bird\n𠮷 && e\u0301mu => avian\nexpect avian |~ !fly\n',
    );
  },
);
