import { generateBase, generateQueries, ladder, taxonomy, tower } from '@klm/generator';
import type { BaseOptions, Generated } from '@klm/generator';
import { EXIT, Failure } from '../failure.js';
import { printJson } from '../json.js';
import { print, printLines } from '../terminal.js';

interface Options extends Partial<BaseOptions> {
  readonly queries?: number;
  readonly json?: boolean;
}

type Family = 'tower' | 'taxonomy' | 'ladder';

function baseFor(
  family: Family | undefined,
  size: number | undefined,
  options: Options,
): Generated {
  const { ranks, statements, distribution, complexity, seed, queries } = options;
  if (family === undefined) {
    if (ranks !== undefined && statements !== undefined)
      return generateBase({ ...options, ranks, statements });
    throw new Failure(
      'Give --ranks and --statements, or a family and its size, such as "tower 10".',
    );
  }
  if (size === undefined) throw new Failure(`Give a size, such as "${family} 10".`);
  if (
    (ranks ?? statements ?? distribution ?? (queries === undefined ? complexity : undefined)) !==
    undefined
  ) {
    throw new Failure(`A ${family} has a shape of its own, and takes only a size.`);
  }
  return family === 'taxonomy' ? taxonomy(size, { seed }) : { tower, ladder }[family](size);
}

export function generate(
  family: Family | undefined,
  size: number | undefined,
  options: Options,
): number {
  const base = baseFor(family, size, options);
  const { queries: count, complexity, seed } = options;
  const mixedQueries =
    count === undefined ? undefined : generateQueries(base.text, { count, complexity, seed });
  if (options.json) printJson({ ...base, mixedQueries });
  else if (mixedQueries) printLines(mixedQueries);
  else print([base.text]);
  return EXIT.answered;
}
