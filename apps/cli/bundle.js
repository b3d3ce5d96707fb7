// Bundles the command line, so that it starts quickly and installs with no dependencies.
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { bundledPackages, noticesOf } from '../../scripts/licences.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
rmSync('dist', { recursive: true, force: true });
const { output } = await build({
  input: ['src/klm.ts', 'src/lsp-worker.ts'],
  platform: 'node',
  resolve: {
    mainFields: ['module', 'main'],
    // Without the "module" condition, CaDiCaL is read from its own file and not inlined.
    conditionNames: ['node', 'default'],
  },
  transform: { target: 'node20', define: { VERSION: JSON.stringify(version) } },
  // CommonJS, because Node loads it sooner than an ES module. Each dynamic import starts a file of
  // its own, so a command compiles only the code that it runs.
  output: { dir: 'dist', format: 'cjs', strict: true, minify: true, dynamicImportInCjs: false },
});
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
chmodSync('dist/klm.js', 0o755);

const bundled = bundledPackages(output);
copyFileSync(`${bundled.get('cadical-wasm')}/dist/cadical.wasm`, 'dist/cadical.wasm');
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', noticesOf(bundled));
