// Finds the header of a CSV file among its first lines, below any title.
import { isBlank, type Lines } from './lines.js';
import { tidy, type Names } from './names.js';
import { Records, type CsvRecord } from './records.js';
import { BadCases } from './row.js';
import { Sheet } from './sheet.js';

const DELIMITERS = [',', ';', '\t'];
/** A cell that is nearly a name counts too, so that the slip is reported. */
const SLIP_SCORE = 0.5;

export interface Header {
  readonly line: number;
  readonly cells: readonly string[];
  readonly delimiter: string;
  /** How many of its cells are known names. */
  readonly score: number;
  /** The next record that is not empty. */
  readonly next: CsvRecord | undefined;
}

function scoreOf(cells: readonly string[], names: Names): number {
  const filled = cells.filter((cell) => !isBlank(cell));
  const known = filled.filter((cell) => names.knows(cell)).length;
  if (known > 0) return known;
  const mayBeName = (cell: string): boolean => names.slipOf(cell) !== undefined;
  return filled.some(mayBeName) ? SLIP_SCORE : 0;
}

function delimitersOf({ texts }: Lines): readonly string[] {
  const first = texts.find((text) => !isBlank(text)) ?? '';
  const named = /^"?sep=([,;\t|])/i.exec(first.trimStart())?.[1];
  return named ? [named] : DELIMITERS;
}

/** The first record with the most known names, by any delimiter. */
export function bestHeader(lines: Lines, names: Names, isLast: boolean): Header | undefined {
  let best: Header | undefined;
  for (const delimiter of delimitersOf(lines)) {
    const records = new Records(delimiter).push(lines, isLast);
    const filled = records.filter(({ cells }) => !cells?.every((cell) => tidy(cell) === ''));
    for (const [at, { line, cells = [] }] of filled.entries()) {
      const score = scoreOf(cells, names);
      if (score > (best?.score ?? 0))
        best = { line, cells, delimiter, score, next: filled[at + 1] };
    }
  }
  return best;
}

/** Whether no later line can be the header instead: a title may well have one known name. */
export function isSettled({ cells, delimiter, score, next }: Header, names: Names): boolean {
  if (!next) return false;
  if (score >= 2) return true;
  try {
    return score === 1 && !new Sheet(cells, delimiter, names).rowOf(next)?.error;
  } catch (error) {
    if (error instanceof BadCases) return false;
    throw error;
  }
}
