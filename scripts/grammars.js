// Generates a package's lexers and parsers from its grammars. Run it in the package's folder.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';

const grammars = process.argv.slice(2);
const out = 'src/generated';
rmSync(out, { recursive: true, force: true });
execSync(
  `antlr-ng -Dlanguage=TypeScript -w true -l false -o ${out} --lib grammar ${grammars.map((name) => `grammar/${name}.g4`).join(' ')}`,
  { stdio: 'inherit' },
);

// The generated classes unpack their automata on import. Defer that to first use.
for (const name of grammars.flatMap((grammar) => [`${grammar}Lexer`, `${grammar}Parser`])) {
  const file = `${out}/${name}.ts`;
  const eager = readFileSync(file, 'utf8');
  const lazy = eager.replace(
    /private static readonly decisionsToDFA = (.*);/,
    `private static dfa?: antlr.DFA[];
    private static get decisionsToDFA(): antlr.DFA[] { return (${name}.dfa ??= $1); }`,
  );
  if (lazy === eager) throw new Error(`${file} no longer has the expected shape.`);
  writeFileSync(file, lazy);
}
