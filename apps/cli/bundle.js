// Bundles the command line, so that it starts quickly and installs with no dependencies.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Defers start-up work of two libraries that no command needs. */
const deferUnused = {
  name: 'defer-unused',
  setup(bundler) {
    const patch = (filter, pattern, replacement) =>
      bundler.onLoad({ filter }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        if (!pattern.test(source)) throw new Error(`${path} no longer has ${pattern}.`);
        return { contents: source.replace(pattern, replacement) };
      });
    patch(
      /antlr4ng.dist.index\.mjs$/,
      /static decisionsToDFA = (_XPathLexer\._ATN[^]*?\}\));/,
      'static get decisionsToDFA() { return $1; }',
    );
    patch(
      /commander.lib.command\.js$/,
      /require\('node:child_process'\)/,
      '{ spawn: (...args) => $&.spawn(...args) }',
    );
  },
};

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
rmSync('dist', { recursive: true, force: true });
// CommonJS, because Node loads it sooner than an ES module and can cache its compiled code.
const { metafile } = await build({
  entryPoints: ['src/klm.ts', 'src/main.ts'],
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
  plugins: [deferUnused],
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

// One run compiles the functions that most commands use, and they are saved as the code cache.
// A cache holds only under the V8 flags that it was made with, so this run must not change them.
const warmUp = `
  require('node:v8').setFlagsFromString = () => {};
  const { writeFileSync } = require('node:fs');
  process.on('exit', () => writeFileSync('dist/main.cache', script.createCachedData()));
  const { script } = require('./dist/klm.js');`;
execFileSync(
  process.execPath,
  ['--input-type=commonjs', '-e', warmUp, 'explain', '-', '(!c | b)'],
  {
    input: 'a |~ c && d\nb => a || e\nb |~ a && !c',
  },
);
