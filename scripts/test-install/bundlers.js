// Bundles a program with each bundler, set up as docs/install.md says, and runs it on CaDiCaL with
// nothing else in reach.
import { equal, ok } from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from '../../apps/demo/test/site.js';
import { root } from '../workspace.js';
import { run, captured, emptyProject, npmInstall, quiet, tarballsFor } from './project.js';

const TOOLS = ['esbuild@0.28.2', 'vite@8.4.4', 'webpack@5.114.1', 'webpack-cli@6.0.1'];

/** One axiom in each format, since each has a parser of its own. */
const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
const OWL_FILES = [
  'Ontology(SubClassOf(<urn:A> <urn:B>))',
  `<urn:A> <${RDFS}subClassOf> <urn:B> .`,
  '<Ontology xmlns="http://www.w3.org/2002/07/owl#"><SubClassOf><Class IRI="urn:A"/><Class IRI="urn:B"/></SubClassOf></Ontology>',
  `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><r:Description r:about="urn:A"><subClassOf xmlns="${RDFS}" r:resource="urn:B"/></r:Description></r:RDF>`,
];

const PROGRAM = `import { compileRules } from '@klm/decision';
import { createReasoner, explain } from '@klm/justification';
import { readOwl } from '@klm/owl';
const files = ${JSON.stringify(OWL_FILES)};
Promise.all([createReasoner('a |~ b'), compileRules('input a\\ndecide b\\na || !a |~ b'), ...files.map((file) => readOwl(file))]).then(([reasoner, rules, ...read]) => {
  const { name, fallbackReason = '' } = reasoner.solver;
  const { text } = explain(reasoner, 'a |~ b').justifications[0][0];
  const lines = read.map((owl) => owl.text.trim().split('\\n').pop());
  console.log([name + fallbackReason, text, rules.decide({}).decisions.b, ...lines].join(' '));
});`;
const EXPECTED = `cadical a |~ b true${' A => B'.repeat(OWL_FILES.length)}`;

/** Without `@klm/owl`, no bundle for Node needs a `require`. */
const PLAIN_PROGRAM = `import { createReasoner } from '@klm/justification';
console.log((await createReasoner('a |~ b', { solver: 'cadical' })).entails('a |~ b'));`;

/** A line of set-up, which the docs must show. */
function documented(line) {
  ok(readFileSync(join(root, 'docs', 'install.md'), 'utf8').includes(`\`${line}\``), line);
  return line;
}

function build(cwd) {
  const tool = (name, ...args) =>
    run(join(cwd, 'node_modules', '.bin', name), args, { ...quiet, cwd });
  const esbuild = (out, ...flags) =>
    tool('esbuild', 'main.js', '--bundle', '--log-level=error', `--outfile=${out}`, ...flags);
  const configured = (name, config, ...args) => {
    writeFileSync(join(cwd, `${name}.config.js`), `export default { ${config} };`);
    tool(name, ...args);
  };
  const webpack = (config) =>
    configured('webpack', `entry: './main.js', mode: 'production', ${config}`);
  const vite = (config) => configured('vite', `base: './', ${config}`, 'build', '--logLevel=error');
  const into = (folder, filename) =>
    `output: ${JSON.stringify({ path: join(cwd, folder), filename })}`;

  const external = documented('--external:node:module');
  esbuild('web/esbuild-esm/main.js', '--format=esm', external);
  esbuild('web/esbuild-iife/main.js', external);
  const banner = documented(
    "const require = (await import('node:module')).createRequire(import.meta.url);",
  );
  esbuild('node/esbuild.mjs', '--platform=node', '--format=esm', `--banner:js=${banner}`);
  tool(
    'esbuild',
    'plain.js',
    '--log-level=error',
    '--bundle',
    '--outfile=node/plain.mjs',
    '--platform=node',
    '--format=esm',
  );
  esbuild('node/esbuild.cjs', '--platform=node', documented('--define:import.meta.url=__filename'));
  vite("build: { outDir: 'web/vite' }");
  vite(`build: { outDir: 'node/vite', ssr: 'main.js' }, ssr: { noExternal: true }`);
  const externals = documented("externals: { 'node:module': 'commonjs node:module' }");
  webpack(`${into('web/webpack', 'main.js')}, ${externals}`);
  webpack(`${into('node/webpack', '[name].cjs')}, target: 'node'`);
}

async function firstMessage(site, path) {
  const page = await site.browser.newPage();
  const message = page.waitForEvent('console');
  page.on('pageerror', (error) => console.error(error));
  await page.goto(site.url + path);
  return (await message).text();
}

export async function bundlers() {
  const cwd = npmInstall(emptyProject('bundlers'), [
    ...new Set(['justification', 'decision', 'owl'].flatMap((name) => tarballsFor(name))),
    ...TOOLS,
  ]);
  const html = (type) => `<link rel="icon" href="data:,"><script ${type} src="./main.js"></script>`;
  writeFileSync(join(cwd, 'main.js'), PROGRAM);
  writeFileSync(join(cwd, 'plain.js'), PLAIN_PROGRAM);
  writeFileSync(join(cwd, 'index.html'), html('type="module"'));
  build(cwd);
  rmSync(join(cwd, 'node_modules'), { recursive: true });

  const printedBy = (file) =>
    run(process.execPath, [join('node', file)], { ...captured, cwd }).trim();
  equal(printedBy('plain.mjs'), 'true');
  for (const file of ['esbuild.mjs', 'esbuild.cjs', 'vite/main.js', 'webpack/main.cjs']) {
    equal(printedBy(file), EXPECTED, file);
  }
  writeFileSync(join(cwd, 'web', 'esbuild-esm', 'index.html'), html('type="module"'));
  writeFileSync(join(cwd, 'web', 'esbuild-iife', 'index.html'), html(''));
  writeFileSync(join(cwd, 'web', 'webpack', 'index.html'), html(''));
  const site = await launch(join(cwd, 'web'));
  try {
    for (const folder of ['esbuild-esm', 'esbuild-iife', 'vite', 'webpack']) {
      equal(await firstMessage(site, `${folder}/index.html`), EXPECTED, folder);
    }
  } finally {
    await site.close();
  }
  console.log('Bundles by esbuild, Vite and webpack run on CaDiCaL, in Node and in a browser.');
}
