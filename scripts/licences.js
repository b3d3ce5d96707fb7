// The licences of the packages that go into a bundle.
import { readdirSync, readFileSync } from 'node:fs';

/** The folder of each package in the chunks of a bundle, by name. */
export function bundledPackages(chunks) {
  const found = chunks
    .flatMap((chunk) => chunk.moduleIds)
    .map((path) => /^.*node_modules[/\\]((?:@[^/\\]+[/\\])?[^/\\]+)/.exec(path))
    .filter(Boolean);
  return new Map(found.map(([folder, name]) => [name, folder]));
}

export function noticesOf(packages) {
  const notices = [...packages].map(([name, folder]) => {
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (licence) return `${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
    // Some packages name their licence only in their manifest.
    const { license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    return `${name}\n\n${license} licence. Copyright ${author.name ?? author}, and contributors.\n`;
  });
  return notices.join('\n\n');
}
