import { readFileSync } from 'node:fs';

/** The fenced blocks of a Markdown file, each with the words after its opening fence. */
export function blocksOf(path) {
  const fences = readFileSync(path, 'utf8').matchAll(/^```(.*)\n([^]*?)^```$/gm);
  return [...fences].map(([, info, code]) => ({ info, code }));
}

/** Each `ts` block, with the `text` block after it that shows what it prints. */
export function examplesOf(path) {
  const blocks = blocksOf(path);
  return blocks.flatMap(({ info, code }, index) => {
    if (info !== 'ts') return [];
    if (blocks[index + 1]?.info !== 'text') throw new Error(`An example in ${path} has no output.`);
    return { code, output: blocks[index + 1].code.trimEnd() };
  });
}
