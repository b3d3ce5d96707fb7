// Bundles the client, and puts the command line beside it, whose `lsp` command is the server.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { bundledPackages, noticesOf } from '../../scripts/licences.js';

rmSync('dist', { recursive: true, force: true });
const { output } = await build({
  input: 'src/extension.ts',
  platform: 'node',
  external: ['vscode'],
  output: { dir: 'dist', format: 'cjs', minify: true },
});
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', noticesOf(bundledPackages(output)));
cpSync('../cli/dist', 'dist/server', { recursive: true });
