// Where to cut some statements in two for the index. Any cut is sound, and a poor one is only slow.
import type { Tested } from '../evaluation/rulebook.js';

/** Parts the cells of a variable that are below one from the others. */
export interface Cut {
  readonly variable: number;
  readonly cell: number;
}

/** A cut is chosen on a sample of about this size, so that building the index stays near linear. */
const SAMPLE = 32;

interface Spans {
  readonly starts: number[];
  readonly ends: number[];
}

function spansOf(sample: readonly Tested[]): Map<number, Spans> {
  const byVariable = new Map<number, Spans>();
  for (const { tests } of sample) {
    for (const { variable, cells } of tests) {
      const spans = byVariable.get(variable) ?? { starts: [], ends: [] };
      if (spans.starts.length === 0) byVariable.set(variable, spans);
      spans.starts.push(cells[0]!);
      spans.ends.push(cells.at(-1)!);
    }
  }
  return byVariable;
}

const ascending = (a: number, b: number): number => a - b;

/** The cut that best trades an even split against few statements across it, if any has two sides. */
function bestOf(sample: readonly Tested[]): Cut | undefined {
  let best: Cut | undefined;
  let bestScore = 0;
  for (const [variable, { starts, ends }] of spansOf(sample)) {
    const { length } = starts;
    if (length / 2 / (1 + sample.length - length) <= bestScore) continue;
    starts.sort(ascending);
    ends.sort(ascending);
    let started = 0;
    for (const [at, cell] of ends.entries()) {
      while (started < length && starts[started]! < cell) started++;
      const [below, above] = [at + 1, length - started];
      const score = Math.min(below, above) / (1 + sample.length - below - above);
      if (score <= bestScore) continue;
      bestScore = score;
      best = { variable, cell };
    }
  }
  return best;
}

export function bestCut(items: readonly Tested[]): Cut | undefined {
  if (items.length <= SAMPLE) return bestOf(items);
  // Steps of the golden ratio fall in with no period that a table has.
  const sample = Array.from({ length: SAMPLE }, (_, at) => {
    const share = (at * 0.618_033_988_75) % 1;
    return items[Math.floor(share * items.length)]!;
  });
  return bestOf(sample) ?? bestOf(items);
}
