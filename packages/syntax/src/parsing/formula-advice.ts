// Plain advice for each slip in the native format, in place of the parser generator's wording.
// Following a piece of advice must never give a base that its author plainly did not mean.
import { quote } from '@klm/common';
import { FOREIGN_CHARACTER } from '../formulas/name.js';
import type { Format } from '../text/format.js';
import { adviseOnCharacter, adviseOnSign, ARROWS, DENIED_DEFAULT, REVERSED } from './signs.js';
import { soleSignOf } from './signs.js';
import { Fault, type Span } from '../text/source-text.js';

/** What surrounds a token that the grammar does not allow. */
export interface Surroundings {
  /** The whole input. */
  readonly text: string;
  readonly token: Span;
  /** The token's text: empty at the end of the input. */
  readonly found: string;
  readonly previousToken: Span | undefined;
  readonly previous: string;
  readonly openBracket: Span | undefined;
}

/** How much of a line is looked at, on each side of a fault. */
const CONTEXT = 200;

export const isWord = (text: string): boolean => /^[\p{L}\p{N}_]/u.test(text);

const TYPICALLY_SIGN = /[|∣][~∼]|~>/;
const ONE_SIGN = 'A statement has one "typically" sign, so put each default on a line of its own.';

/** The fault in a name that holds something other than letters and digits, if it does. */
export function adviseOnName(text: string, token: Span, format: Format): Fault | undefined {
  const name = text.slice(token.start, token.stop + 1);
  const foreign = /^[\w.-]*$/.test(name) ? null : FOREIGN_CHARACTER.exec(name);
  if (!foreign) return undefined;
  const start = token.start + foreign.index;
  const place = { start, stop: start, line: token.line, column: token.column + foreign.index };
  const fault = adviseOnCharacter(text, place, format);
  return format === 'klm' ? withOneDefault(fault, text) : fault;
}

/** The fault of a "typically" sign that lies inside a formula. */
export function adviseOnNesting(sign: Span, within: 'not' | 'and' | 'other'): Fault {
  const rule = 'A statement has at most one "typically" sign, outside all other connectives.';
  const advice = {
    not: DENIED_DEFAULT,
    and: 'Put each default on a line of its own.',
    other: 'Each default needs a line of its own, with its conditions joined: "A && B |~ C".',
  };
  return new Fault(sign, `${rule} ${advice[within]}`);
}

export const COMMA_ADVICE =
  'This comma may mean "and". Write "&&" if it does. If it separates statements, start a new line.';

const TERMINATORS: ReadonlyMap<string, string> = new Map([
  [',', COMMA_ADVICE],
  [';', 'A ";" can only end a line. Write "||" for "or", or start a new line.'],
  ['.', 'A "." can only end a line. Put one statement on each line, with no number.'],
]);

const NO_VARIABLES =
  'An atom takes no arguments, and there are no variables. A base speaks of one individual at a ' +
  'time, as in "bird |~ fly", and a query says which, as in "penguin |~ fly".';

const TYPICALLY = 'Write "|~" for "typically".';
const TYPICALLY_FIRST = 'Write "true |~" for what typically holds in any case.';
const IF_THEN = '"if A then B" is written "A => B", or "A |~ B" if there are exceptions.';

/** By word: the advice where it follows a name, and where it comes before one. */
const CONNECTIVE_WORDS: ReadonlyMap<string, { after?: string; before?: string }> = new Map([
  ['and', { after: 'Write "&&" for "and".' }],
  ['or', { after: 'Write "||" for "or".' }],
  ['v', { after: 'Write "||" for "or".' }],
  ['xor', { after: 'Write "^^" for "exclusive or".' }],
  ['implies', { after: 'Write "=>" for "implies".' }],
  ['iff', { after: 'Write "<=>" for "if and only if".' }],
  ['not', { before: 'Write "!" for "not".' }],
  ['neg', { before: 'Write "!" for "not".' }],
  ['typically', { after: TYPICALLY, before: TYPICALLY_FIRST }],
  ['normally', { after: TYPICALLY, before: TYPICALLY_FIRST }],
  ['usually', { after: TYPICALLY, before: TYPICALLY_FIRST }],
  ['if', { after: REVERSED, before: IF_THEN }],
  ['then', { after: IF_THEN }],
  ['unless', { after: 'Write the exception as a second default, such as "penguin |~ !fly".' }],
]);

export const isConnectiveWord = (word: string): boolean =>
  CONNECTIVE_WORDS.get(word.toLowerCase())?.after !== undefined;

/** The fault of a connective that is written as a word, before or at the token. */
function adviseOnWord({ token, found, previousToken, previous }: Surroundings): Fault | undefined {
  const fault = (span: Span, word: string, advice: string): Fault =>
    new Fault(
      span,
      `${quote(word)} is not a connective. ${advice} In a name, "_" joins words.`,
      'syntax',
      soleSignOf(advice),
    );
  const before = CONNECTIVE_WORDS.get(previous.toLowerCase())?.before;
  if (before) return fault(previousToken!, previous, before);
  const after = CONNECTIVE_WORDS.get(found.toLowerCase())?.after;
  return after ? fault(token, found, after) : undefined;
}

function adviseOnTwoNames(previous: string, behind: string, ahead: string): string {
  const [words] = /^[\p{L}\p{N}\p{M}_ ]*/u.exec(ahead)!;
  const comparesValue = /^[\p{L}_ ]+ (?:["“'‘]|\d+(?![\p{L}\p{N}_]))/u.test(ahead);
  if (comparesValue)
    return 'A plain base has only atoms, which hold or do not. To compare a value, write a rule set, with "input" and "decide" lines.';
  const joined = quote([previous, ...words.trim().split(/ +/)].join('_'));
  const isWholeLine =
    behind.trim() === previous && /^[.,;]? *(?:#|$)/.test(ahead.slice(words.length));
  return isWholeLine
    ? `A connective such as "=>" or "|~" is missing. If this is one name, write ${joined}.`
    : `A name cannot have spaces. Write ${joined}, or put a connective between the two.`;
}

/** An argument that names an individual can join the name. A variable cannot. */
function adviseOnArguments(name: string, ahead: string): string {
  const [, individual] = /^\((\p{Ll}[\p{L}\p{N}_]+)\)/u.exec(ahead) ?? [];
  if (individual === undefined) return NO_VARIABLES;
  return `An atom takes no arguments. Write a fact as one name, such as ${name}_${individual}, and a rule with a connective, such as "bird |~ fly".`;
}

/** A bar can be "or", "typically" or "given", and the last has its sides the other way round. */
function adviseOnBar(behind: string, ahead: string, inBrackets: boolean): string {
  const lead = 'A single "|" is not a connective here. Write "||" for "or"';
  const conditional =
    'The conditional "(B|A)", which means "A |~ B", is a whole statement in brackets.';
  if (TYPICALLY_SIGN.test(behind + ahead)) return `${lead}.`;
  if (/^. +~/.test(ahead)) return `${lead}. For "typically", close the gap in "|~".`;
  if (inBrackets) return `${lead}. ${conditional}`;
  return `${lead}, or "|~" if the left side typically gives the right. ${conditional}`;
}

/** A statement has one "typically" sign, so where it has one already, no advice may offer another. */
function withOneDefault(fault: Fault, text: string): Fault {
  const { span, message } = fault;
  const behind = text.slice(span.start - Math.min(span.column, CONTEXT), span.start);
  const ahead = text.slice(span.stop + 1, span.stop + CONTEXT);
  const statement = `${behind.split(',').at(-1)} ${ahead.split(/[,#\n]|\/\//)[0]}`;
  if (!TYPICALLY_SIGN.test(statement)) return fault;
  const offers: readonly [offer: string, instead: string][] = [
    [ARROWS, 'Write "=>" for "implies".'],
    [`, or "A |~ B" if there are exceptions`, ''],
    ['Write "|~" for "typically", or "!" for "not".', 'Write "!" for "not".'],
    ['Write "|~" for "typically", or put', 'Put'],
    [TYPICALLY_FIRST, 'Drop it, since the sign says "typically" already.'],
    [TYPICALLY, ONE_SIGN],
  ];
  const found = offers.find(([offer]) => message.includes(offer));
  return found ? new Fault(span, message.replace(...found)) : fault;
}

export function adviseOnNative(surroundings: Surroundings): Fault {
  return withOneDefault(adviseOnToken(surroundings), surroundings.text);
}

function adviseOnToken(surroundings: Surroundings): Fault {
  const { text, token, found, previous, previousToken = token, openBracket } = surroundings;
  const here = (message: string): Fault => new Fault(token, message);
  const before = (message: string): Fault => new Fault(previousToken, message);
  const behind = text.slice(token.start - Math.min(token.column, CONTEXT), token.start);
  const ahead = text.slice(token.start, token.start + CONTEXT).split('\n')[0]!;
  const afterOperand = isWord(previous) || /^[)+⊤⊥-]$/.test(previous);
  const atEnd = /^[.,;}]? *(?:#|\/\/|$)/.test(ahead);

  const foreign = adviseOnName(text, token, 'klm');
  if (foreign && /^[^ -~¬∧∨⊕→↔⊤⊥∣\n]/.test(found)) return foreign;
  const sign = isWord(found) ? undefined : adviseOnSign(text, token, 'klm');
  if (sign) return sign;
  if (found === '|' || found === '∣') return here(adviseOnBar(behind, ahead, behind.includes('(')));
  if (TERMINATORS.has(found) && !atEnd) return here(TERMINATORS.get(found)!);
  if (TERMINATORS.has(previous) && !atEnd) return before(TERMINATORS.get(previous)!);
  if (previous === '-' && (isWord(found) || found === '(')) {
    return before('"-" is the constant false. Write "!" for "not", as in "!a".');
  }
  if (atEnd && afterOperand && openBracket) {
    return new Fault(openBracket, 'This bracket is never closed. Add a ")" where it should end.');
  }
  if (found === '}' && afterOperand) return here('This "}" closes no brace.');
  if (/^[.,;}]/.test(found) && /^[\n.,;{]?$/.test(previous)) {
    return here(`A statement is missing before ${quote(found)}.`);
  }
  if (atEnd) {
    return here(`The statement ends too early: ${quote(previous)} needs a formula after it.`);
  }
  const word = isWord(found) || found === '(' ? adviseOnWord(surroundings) : undefined;
  if (word) return word;
  if (isWord(found) && isWord(previous)) return here(adviseOnTwoNames(previous, behind, ahead));
  if (found === '(' && isWord(previous) && previousToken.stop + 1 === token.start)
    return here(adviseOnArguments(previous, ahead));
  if (found === ')' && !openBracket && afterOperand) return here('This ")" closes no bracket.');
  if (/^(?:[&|)∧∨⊕→↔]|\^\^|[=~-]>|<[=-]>|∣.)/.test(found)) {
    return here(`A formula is missing before ${quote(found)}.`);
  }
  if (found === '-') return here('Write "->" for "implies". In a name, "-" joins two letters.');
  if (found === '~') {
    return here('"~" means "not". Write "|~" for "typically", or put a connective before it.');
  }
  if (/^[(!¬⊤⊥]/.test(found) || isWord(found)) {
    return here(`A connective such as "&&", "=>" or "|~" is missing before ${quote(found)}.`);
  }
  return adviseOnCharacter(text, token, 'klm');
}
