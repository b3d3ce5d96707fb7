// Packs a built package as a tarball. A private package has no tarball of its own, since its name would
// be asked of the registry. It is copied into another's `dist/private`, and imports of it are rewritten.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { root, run } from './workspace.js';

/** The package that carries each private one. It has one alone, so that each class has one copy. */
const CARRIERS = { common: 'syntax', lexing: 'syntax', numbers: 'syntax', dl: 'ranking' };

const SCOPE = '@klm/';

const folderOf = (name) => join(root, 'packages', name);
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const manifestOf = (name) => manifestIn(folderOf(name));

/** Where a path of a carried package, such as `./dist/index.js`, comes to lie. */
const carriedPath = (name, path) => path.replace('./dist', `./dist/private/${name}`);

function carriedTargets(name, targets) {
  return Object.fromEntries(
    Object.entries(targets).map(([condition, path]) => [condition, carriedPath(name, path)]),
  );
}

/** All the packages of the workspace that one needs at run time, at any depth. */
function packagesBelow(name) {
  const reached = new Set([name]);
  for (const one of reached) {
    const { dependencies, devDependencies } = manifestOf(one);
    for (const other of Object.keys({ ...dependencies, ...devDependencies })) {
      if (other.startsWith(SCOPE)) reached.add(other.slice(SCOPE.length));
    }
  }
  return [...reached].slice(1);
}

/** What a file of a tarball must import in place of one of the workspace's packages. */
function specifierFor(specifier, file, carried) {
  const [name, ...rest] = specifier.slice(SCOPE.length).split('/');
  if (!carried.includes(name))
    return name in CARRIERS ? `${SCOPE}${CARRIERS[name]}/private/${name}` : specifier;
  const target = manifestOf(name).exports[['.', ...rest].join('/')].default;
  return `./${posix.relative(posix.dirname(file), carriedPath(name, target))}`;
}

function rewriteImports(stage, carried) {
  const files = readdirSync(stage, { recursive: true }).filter((file) =>
    /\.(?:js|d\.ts)$/.test(file),
  );
  for (const file of files) {
    let code = readFileSync(join(stage, file), 'utf8');
    const imports = ts
      .preProcessFile(code)
      .importedFiles.filter(({ fileName }) => fileName.startsWith(SCOPE));
    for (const { fileName, pos } of imports.reverse()) {
      const specifier = specifierFor(fileName, file.replaceAll(sep, '/'), carried);
      code = code.slice(0, pos) + code.slice(pos).replace(fileName, specifier);
    }
    writeFileSync(join(stage, file), code);
  }
}

/** A package's manifest for its tarball, with what the packages that it carries depend on. */
function packedManifest(folder, carried) {
  const manifest = { ...manifestIn(folder), scripts: undefined, devDependencies: undefined };
  const dependencies = { ...manifest.dependencies };
  for (const name of carried) {
    const { dependencies: theirs, imports = {} } = manifestOf(name);
    Object.assign(dependencies, theirs);
    for (const [alias, targets] of Object.entries(imports)) {
      manifest.imports = { ...manifest.imports, [alias]: carriedTargets(name, targets) };
    }
  }
  for (const dependency of Object.keys(dependencies).filter((one) => one.startsWith(SCOPE))) {
    const name = dependency.slice(SCOPE.length);
    const isOutside = !carried.includes(name) && !(name in CARRIERS);
    dependencies[dependency] = isOutside ? manifestOf(name).version : undefined;
  }
  return { ...manifest, dependencies };
}

function write(tarball, folder, carried, manifest) {
  const stage = mkdtempSync(join(tmpdir(), 'klm-pack-'));
  const copyBuilt = (from, to) =>
    cpSync(join(from, 'dist'), join(stage, to), {
      recursive: true,
      filter: (path) => !path.endsWith('.built'),
    });
  copyBuilt(folder, 'dist');
  for (const name of carried) copyBuilt(folderOf(name), carriedPath(name, './dist'));
  cpSync(join(folder, 'README.md'), join(stage, 'README.md'));
  cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'));
  rewriteImports(stage, carried);
  writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest, undefined, 2));
  run('pnpm', ['pack', '--out', tarball], { cwd: stage, stdio: ['ignore', 'ignore', 'inherit'] });
  rmSync(stage, { recursive: true });
  return tarball;
}

/** Writes `klm-NAME.tgz`, which depends on the tarballs of the packages below it, and gives its path. */
export function pack({ name, folder }, destination) {
  const carried = Object.keys(CARRIERS).filter((one) => CARRIERS[one] === name);
  const manifest = packedManifest(folder, carried);
  for (const one of carried) {
    manifest.exports[`./private/${one}`] = carriedTargets(one, manifestOf(one).exports['.']);
  }
  return write(join(destination, `klm-${name}.tgz`), folder, carried, manifest);
}

/** Writes `klm-NAME-standalone.tgz`, which carries all of those, and gives its path. */
export function packStandalone({ name, folder }, destination) {
  const carried = packagesBelow(name);
  const tarball = join(destination, `klm-${name}-standalone.tgz`);
  return write(tarball, folder, carried, packedManifest(folder, carried));
}
