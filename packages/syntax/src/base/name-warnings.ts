import { quote } from '@klm/common';
import { differenceOf, lookalikes } from '../formulas/vocabulary.js';
import type { Format } from '../text/format.js';
import type { Reading } from '../parsing/token-reader.js';
import type { SourceText } from '../text/source-text.js';

/** Warns of the names in a base that are probably slips. */
export function warnAboutNames({ source, builder }: Reading, format: Format): void {
  for (const [name, earlier] of lookalikes(builder.atoms.keys())) {
    const { line } = source.locate(builder.atoms.get(earlier)!.span);
    const pair = `${quote(name)} and ${quote(earlier)} (line ${line})`;
    const message = `${pair} differ only by ${differenceOf(name, earlier)}, and are two atoms.`;
    source.warn('case-clash', builder.atoms.get(name)!.span, message);
  }
  const constants = format === 'cl' ? 'Top and Bottom' : 'true and false';
  const names = ['true', 'false', 'True', 'False', 'TRUE', 'FALSE', ...builder.constantNames];
  for (const name of names) {
    const span = builder.atoms.get(name)?.span;
    const message = `${quote(name)} is an ordinary atom here. The constants are ${constants}.`;
    if (span) source.warn('constant-like-atom', span, message);
  }
}

const COMMENT = /(?:#|\/\/).*/g;
const CONNECTIVE = /[|∣][~∼]|[~=-]>|&|\|\||\^\^|[∧∨⊕→↔]/;

/** Warns where a comment touches a name and hides a connective, as in `car#1 |~ loud`. */
export function warnAboutComments(source: SourceText): void {
  const { text } = source;
  let line = 1;
  let lineStart = 0;
  for (const { 0: comment, index: start } of text.matchAll(COMMENT)) {
    const touchesName = /[\p{L}\p{N}\p{M}_]$/u.test(text.slice(Math.max(0, start - 2), start));
    if (!touchesName || !CONNECTIVE.test(comment)) continue;
    for (let at = lineStart; at < start; at++) {
      if (text[at] !== '\n') continue;
      line++;
      lineStart = at + 1;
    }
    if (/["“']/.test(text.slice(lineStart, start))) continue;
    const sign = comment.startsWith('#') ? '#' : '//';
    const span = { start, stop: start + sign.length - 1, line, column: start - lineStart };
    const message =
      `"${sign}" begins a comment, so the rest of this line is not read. Write "_" if it is part ` +
      'of the name, or put a space before it.';
    source.warn('comment-in-name', span, message);
  }
}
