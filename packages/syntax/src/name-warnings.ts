import { quote } from './diagnostic.js';
import type { Reading } from './reader.js';
import { caseClashes } from './vocabulary.js';

/** Warns of the names in a base that are probably slips. */
export function warnAboutNames({ source, builder }: Reading, clkr: boolean): void {
  for (const [name, earlier] of caseClashes(builder.atoms.keys())) {
    const other = `${quote(earlier)} (line ${builder.atoms.get(earlier)!.span.line})`;
    const message = `${quote(name)} and ${other} differ only by case, and are two atoms.`;
    source.warn('case-clash', builder.atoms.get(name)!.span, message);
  }
  const constants = clkr ? 'Top and Bottom' : 'true and false';
  for (const name of ['true', 'false', 'True', 'False', 'TRUE', 'FALSE']) {
    const span = builder.atoms.get(name)?.span;
    const message = `${quote(name)} is an ordinary atom here. The constants are ${constants}.`;
    if (span) source.warn('constant-like-atom', span, message);
  }
}
