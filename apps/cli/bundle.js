// Bundles the command line, so that it starts quickly and installs with no dependencies.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['src/klm.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  define: { VERSION: JSON.stringify(version) },
  // commander is CommonJS, and requires Node's own modules.
  banner: { js: "import{createRequire as $r}from'node:module';const require=$r(import.meta.url);" },
});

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
