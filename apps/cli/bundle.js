// Bundles the command line, so that it starts quickly and installs with no dependencies.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
rmSync('dist', { recursive: true, force: true });
// CommonJS, because Node loads it sooner than an ES module.
const { metafile } = await build({
  entryPoints: ['src/klm.ts', 'src/main.ts', 'src/lsp.ts', 'src/lsp-worker.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  supported: { 'dynamic-import': false },
  define: { VERSION: JSON.stringify(version), 'import.meta.url': 'moduleUrl' },
  banner: {
    js: "'use strict';const moduleUrl = require('node:url').pathToFileURL(__filename).href;",
  },
  external: ['./main.js', './lsp.js'],
  // Without the "module" condition, CaDiCaL is read from its own file and not inlined.
  conditions: [],
});
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');

const bundled = new Map(
  Object.keys(metafile.inputs)
    .map((path) => /^.*node_modules\/([^/]+)/.exec(path))
    .filter(Boolean)
    .map(([folder, name]) => [name, folder]),
);
copyFileSync(`${bundled.get('cadical-wasm')}/dist/cadical.wasm`, 'dist/cadical.wasm');
const notices = [...bundled].map(([name, folder]) => {
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
});
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
