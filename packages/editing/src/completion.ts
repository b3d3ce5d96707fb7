// What can be typed next. It needs only the line and the names, so it works while a text has errors.
import { FUNCTION_NAMES } from '@klm/numbers';
import type { FileKind } from '@klm/syntax';
import { LABEL, NAME } from '@klm/syntax/internal';

export interface Word {
  readonly label: string;
  readonly kind: 'name' | 'value' | 'keyword';
  readonly detail?: string | undefined;
}

/** A name that a text knows, with the values that it can be compared with, as they are written. */
export interface KnownName {
  readonly name: string;
  readonly detail?: string | undefined;
  readonly values?: readonly string[];
  /** In an ontology: its label, in quotes, and whether it is a role. */
  readonly label?: string;
  readonly isRole?: boolean;
  /** Whether it is compared with sums or dates instead. */
  readonly isNumber?: boolean;
}

export interface Vocabulary {
  readonly names: readonly KnownName[];
  readonly kind: FileKind;
}

export interface Completion {
  /** How many units before the cursor a word replaces. */
  readonly typed: number;
  readonly words: readonly Word[];
  /** Whether there are more words than are given. */
  readonly isCut: boolean;
}

const MAX_WORDS = 200;
const MAX_CONTEXT = 400;
const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const TYPED = new RegExp(`(?:${NAME}[.-]?)?$`, 'u');
/** A comparison that waits for a value, of which some may have been typed. */
const COMPARISON = new RegExp(
  String.raw`(?<!^ *let +[^ ]*)(${NAME})(?: *(?:[=!]?=|≠)| +(?:not +)?in *\((?: *(?:${TEXT}|[^",()]+) *,)*) *("[^"]*|-?(?:${NAME}[.-]?)?)$`,
  'u',
);

const wordsOf = (kind: Word['kind'], labels: readonly string[]): Word[] =>
  labels.map((label) => ({ label, kind }));

function keywordsAfter(before: string): readonly string[] {
  if (before.trim() === '')
    return ['input', 'decide', 'let', 'ordered', 'prefer', 'expect', 'reject', 'phrase'];
  if (/^\s*prefer +$/.test(before)) return ['lowest', 'highest'];
  return /(?:[=<≠≤≥+*/(,-]|[^=~-]>) *$/.test(before) ? FUNCTION_NAMES : [];
}

const labelsOf = (names: readonly KnownName[]): Word[] =>
  names.flatMap(({ name, label }): Word[] =>
    label ? [{ label, kind: 'name', detail: name }] : [],
  );

/** After a quote only labels are offered, and after a role only quantifiers. */
function inOntology(
  line: string,
  names: readonly KnownName[],
): [typed: string, words: Word[]] | undefined {
  const rest = line.replace(new RegExp(LABEL, 'g'), (label) => '_'.repeat(label.length));
  if (/#|\/\/|["“]/.test(rest.split("'")[0]!)) return ['', []];
  if (rest.includes("'")) return [line.slice(rest.indexOf("'")), labelsOf(names)];
  const [, before, typed = ''] = new RegExp(`(${LABEL}|${NAME}) +([a-z]*)$`, 'u').exec(line) ?? [];
  const isAfterRole = names.some(
    ({ name, label, isRole }) => isRole && before !== undefined && [name, label].includes(before),
  );
  if (isAfterRole && !/^ *(?:role|transitive|phrase) /.test(line))
    return [typed, wordsOf('keyword', ['some', 'only'])];
  return undefined;
}

function offered(line: string, { names, kind }: Vocabulary): [typed: string, words: Word[]] {
  const ofOntology = kind === 'ontology' && inOntology(line, names);
  if (ofOntology) return ofOntology;
  const isRuleSet = kind === 'rule-set';
  const code = line.replace(new RegExp(TEXT, 'g'), '');
  if (kind !== 'ontology' && /#|\/\//.test(code)) return ['', []];
  const [, compared, value] = (isRuleSet && COMPARISON.exec(line)) || [];
  const { values = [], isNumber } = names.find(({ name }) => name === compared) ?? {};
  if (value !== undefined && !isNumber) return [value, wordsOf('value', values)];
  const [typed] = TYPED.exec(line)!;
  const before = line.slice(0, line.length - typed.length);
  if (/^\s*phrase\s.*["“]/.test(line)) return ['', []];
  const known = names.map(({ name, detail }): Word => ({ label: name, kind: 'name', detail }));
  if (!isRuleSet) return [typed, [...labelsOf(names), ...known]];
  if (/^\s*input +[^\s:]+ *: *$/.test(before))
    return [typed, wordsOf('keyword', ['integer', 'number', 'date', 'text'])];
  if (/^\s*decide +[^\s:]+ *: *$/.test(before))
    return [typed, wordsOf('keyword', ['integer', 'number'])];
  if (/^\s*(?:(?:input|decide) |let +$)/.test(before)) return ['', []];
  if (/^\s*(?:ordered|prefer +(?:lowest|highest)) +$/.test(before)) return [typed, known];
  return [typed, [...known, ...wordsOf('keyword', keywordsAfter(before))]];
}

/** @param line - The line up to the cursor. */
export function complete(line: string, vocabulary: Vocabulary): Completion {
  const isComment = line.length > MAX_CONTEXT && /#|\/\//.test(line);
  const [typed, words] = offered(isComment ? '#' : line.slice(-MAX_CONTEXT), vocabulary);
  const keyOf = (text: string): string => text.normalize('NFC').toLowerCase().replace(/^["']/, '');
  // In a plain base, the name that is being typed is an atom itself.
  const starting = words.filter(
    ({ label }) => label !== typed && keyOf(label).startsWith(keyOf(typed)),
  );
  // A label is found by any of its words.
  const holding = words.filter(
    ({ label }) => label[0] === "'" && keyOf(label).includes(` ${keyOf(typed)}`),
  );
  const found = [...new Set([...starting, ...holding])];
  return { typed: typed.length, words: found.slice(0, MAX_WORDS), isCut: found.length > MAX_WORDS };
}
