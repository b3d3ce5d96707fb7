// An ESLint rule against circles of imports. Those of types count too: a reader has to follow them.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const known = new Map();

function fileOf(specifier, from) {
  const path = resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));
  return specifier.startsWith('.') && existsSync(path) ? path : undefined;
}

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(file, importedFiles.map(({ fileName }) => fileOf(fileName, file)).filter(Boolean));
  }
  return known.get(file);
}

/** A shortest chain of imports from one file to another, if there is one. */
function chainOf(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return chains.get(to);
}

export const noCycle = {
  create: (context) => ({
    'ImportDeclaration, ExportNamedDeclaration[source]'(node) {
      const imported = fileOf(node.source.value, context.filename);
      const chain = imported && chainOf(imported, context.filename);
      const names = chain?.map((file) => basename(file)).join(', ');
      if (chain) context.report({ node, message: `This import leads back here, by ${names}.` });
    },
  }),
};
