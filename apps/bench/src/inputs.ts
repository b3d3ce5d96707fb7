// The bases that are measured: from the corpus where there is one, and generated otherwise.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  generateBase,
  generateQueries,
  taxonomy,
  tower,
  type BaseOptions,
  type Generated,
} from '@klm/generator';

export interface Input {
  readonly name: string;
  readonly text: string;
  readonly queries: string;
}

/** A fixed stream of whole numbers, each below the bound that is asked for. */
export function seeded(): (bound: number) => number {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % 0x7fffffff;
    return state % bound;
  };
}

export function generatedInput(name: string, options: BaseOptions): Input {
  const { text } = generateBase(options);
  const queries = generateQueries(text, { count: 10, complexity: options.complexity });
  return { name, text, queries: queries.join('\n') };
}

function corpusInput(name: string, base: string, queries: string, instead: BaseOptions): Input {
  const corpus = process.env.KLM_CORPUS;
  if (!corpus) return generatedInput(`generated ${name}`, instead);
  const read = (file: string): string => readFileSync(join(corpus, file), 'utf8');
  return { name, text: read(base), queries: read(queries) };
}

export function grid(): Input {
  const instead = { ranks: 100, statements: 1000 };
  return corpusInput('100x10', 'uct/grid/100x10.txt', 'uct/grid/100x10_queries.txt', instead);
}

export function random(atoms = 120, statements = 200): Input {
  const size = `${atoms}_${statements}_0`;
  return corpusInput(
    `randomTest_${size}`,
    `clkr/random/randomTest_${size}.cl`,
    `clkr/random/randomQueries_${size}.clq`,
    { ranks: 3, statements, complexity: 4 },
  );
}

/** The CLKR bases of 60 conditionals that were slowest for InfOCF. There are none without the corpus. */
export function hardOfSixty(): Input[] {
  const corpus = process.env.KLM_CORPUS;
  if (!corpus) return [];
  return ['randomTest_60_60_46', 'randomTest_60_60_90'].map((name) => {
    const text = readFileSync(join(corpus, 'clkr', 'hard', `${name}.cl`), 'utf8');
    return { name, text, queries: '' };
  });
}

/** A taxonomy with the same ranks, but with every atom negated and its lines out of order. */
export function disguisedTaxonomy(statements: number): Generated {
  const { text, rankSizes } = taxonomy(statements);
  const negated = text.replace(/!?\w+/g, (literal) =>
    literal[0] === '!' ? literal.slice(1) : `!${literal}`,
  );
  const place = (index: number): number => Math.imul(index + 1, 0x9e3779b1);
  const lines = [...negated.split('\n').entries()].sort(([a], [b]) => place(a) - place(b));
  return { text: lines.map(([, line]) => line).join('\n'), rankSizes, queries: [] };
}

/**
 * In a taxonomy the default of higher rank always wins, so it has no clash. This one also has pairs
 * of classes on one rank that disagree, spread over the file.
 */
export function taxonomyWithClashes(statements: number): Generated {
  const base = taxonomy(statements);
  const text = base.text.replace(/^(c\d+0) \|~ f\d+$/gm, (_, name: string) =>
    /[13579]0$/.test(name) ? `${name} |~ q` : `${name} |~ !q`,
  );
  return { ...base, text };
}

/** A tower with the same ranks, whose clashes take a choice between two atoms to find. */
export function disjunctiveTower(ranks: number): Generated {
  const { text, rankSizes } = tower(ranks);
  return {
    text: text.replaceAll('|~ p', '|~ p || q').replaceAll('|~ !p', '|~ !p && !q'),
    rankSizes,
    queries: [],
  };
}

/** A tower whose links are strict, in either spelling, with the ranks of its defaults. */
export function strictTower(ranks: number, spelling: 'implication' | 'never'): Generated {
  const lines = Array.from({ length: ranks }, (_, rank) => {
    const rule = `c${rank} |~ ${rank % 2 === 0 ? '' : '!'}p`;
    const link = `c${rank} => c${rank - 1}`;
    if (rank === 0) return rule;
    return `${spelling === 'never' ? `!(${link}) ~> -` : link}\n${rule}`;
  });
  return { text: lines.join('\n'), rankSizes: Array<number>(ranks).fill(1), queries: [] };
}

/**
 * A generated base whose every class is also tied to a random 3-SAT problem near the threshold, with
 * a planted model so that the ranks stay the same. Local repair cannot solve those.
 */
export function searchHeavy(ranks: number, statements: number): Generated {
  const base = generateBase({ ranks, statements, complexity: 2 });
  const below = seeded();
  const clauses: string[] = [];
  while (clauses.length < 630) {
    const literals = [0, 1, 2].map(() => ({ atom: below(150), sign: below(2) }));
    const planted = literals.filter(({ atom, sign }) => atom % 2 === sign).length;
    if (planted === 0 || planted === 3) continue;
    clauses.push(literals.map(({ atom, sign }) => `${sign ? '' : '!'}v${atom}`).join(' || '));
  }
  const ties = Array.from({ length: ranks }, (_, rank) => `c${rank} => hard`);
  const strict = [...ties, ...clauses.map((clause) => `hard => ${clause}`)];
  return { ...base, text: base.text + strict.join('\n') };
}
