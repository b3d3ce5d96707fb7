// The `let` lines. One may use another from further down, so each is read once those that it uses are.
import { quote } from '@klm/common';
import { Fault, type SourceText } from '../text/source-text.js';
import { Waiting, type Names } from './names.js';

/** A `let` line of which only the name has been read. */
export interface Pending {
  readonly name: string;
  /** Reads the rest, and gives the fault that stopped that, if one did. */
  readonly read: () => Fault | undefined;
}

function circleText(path: readonly Pending[], name: string): string {
  const between = path.slice(path.findIndex((one) => one.name === name) + 1);
  const way = between.length > 0 ? `, by way of ${quote(between[0]!.name)}` : '';
  return `${quote(name)} is defined by itself${way}. A definition may use only others.`;
}

/** @param report - Takes each fault. */
export function readDefinitions(
  all: readonly Pending[],
  names: Names,
  source: SourceText,
  report: (fault: Fault) => void,
): void {
  const byName = new Map(all.map((one) => [one.name, one]));
  for (const first of all) {
    const path = names.pending.has(first.name) ? [first] : [];
    const onPath = new Set(path);
    while (path.length > 0 && !source.stopped) {
      const { name, read } = path.at(-1)!;
      let fault = read();
      if (fault instanceof Waiting) {
        const needed = byName.get(source.slice(fault.span))!;
        if (!onPath.has(needed)) {
          path.push(needed);
          onPath.add(needed);
          continue;
        }
        fault = new Fault(fault.span, circleText(path, needed.name));
      }
      if (fault) report(fault);
      names.pending.delete(name);
      onPath.delete(path.pop()!);
    }
  }
}
