// The licences of the packages that go into a bundle.
import { readdirSync, readFileSync } from 'node:fs';

/** The folder of each package in the chunks of a bundle, by name. */
export function bundledPackages(chunks) {
  const found = chunks
    .flatMap((chunk) => chunk.moduleIds)
    .map((path) => /^.*node_modules[/\\]([^/\\]+)/.exec(path))
    .filter(Boolean);
  return new Map(found.map(([folder, name]) => [name, folder]));
}

export function noticesOf(packages) {
  const notices = [...packages].map(([name, folder]) => {
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
  });
  return notices.join('\n\n');
}
