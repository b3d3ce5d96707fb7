// Advice on the lines that are not statements, where they are mistyped or cannot stand.
import { isSlipFor, quote } from '@klm/common';
import { KEYWORDS } from '../text/keywords.js';
import { DENIED_DEFAULT } from '../parsing/signs.js';
import { Fault, type Span } from '../text/source-text.js';

/** For a directive in a layout that has none. */
export function adviseOnDirective(word: string, layout: string): string {
  const isTest = word === 'expect' || word === 'reject';
  const asking = isTest ? ' To test it as it is, use klm query --expect.' : '';
  return (
    `There can be no "${word}" line with ${layout}. Take the line out, rewrite the base with ` +
    `klm convert --to klm, and add the line to that.${asking}`
  );
}

/** The fault of a line whose first word is nearly a keyword, and is where reading it went wrong. */
export function adviseOnKeyword(
  text: string,
  first: Span,
  fault: Fault,
  keywords = KEYWORDS,
): Fault | undefined {
  const word = text.slice(first.start, first.stop + 1);
  const isAtSecondWord = /^ *$/.test(text.slice(first.stop + 1, fault.span.start));
  const startsOperand = /^[\p{L}\p{N}_(!¬]/u.test(text.charAt(fault.span.start));
  if (fault.span.start <= first.stop || !isAtSecondWord || !startsOperand) return undefined;
  const meant = keywords.find((keyword) => keyword !== word && isSlipFor(word, keyword));
  if (meant === undefined) return undefined;
  const lead = `${quote(word)} is not a keyword. Write "${meant}"`;
  if (word.toLowerCase() === meant) return new Fault(first, `${lead}.`, 'syntax', meant);
  return new Fault(first, `${lead} if that is meant. In a name, "_" joins words.`);
}

/** A base cannot deny a default, but an expectation can, by its other keyword. */
export function asDenial(word: string, fault: Fault): Fault {
  const isExpectation = word === 'expect' || word === 'reject';
  if (!isExpectation || !fault.message.endsWith(DENIED_DEFAULT)) return fault;
  const other = word === 'expect' ? 'reject' : 'expect';
  const advice = `A query cannot be denied. Write "${other}" before the plain default: "${other} A |~ B".`;
  return new Fault(fault.span, advice);
}
