// The `input` and `decide` lines.
import { quote } from '@klm/common';
import { dayOf } from '@klm/numbers';
import { RulesParser } from '../generated/RulesParser.js';
import { adviseOnName } from '../parsing/formula-advice.js';
import { Fault, type SourceText, type Span } from '../text/source-text.js';
import { GROUPING_ADVICE, groupingAmong, warnOfGrouping } from './grouping.js';
import { isQuoted, type Names } from './names.js';
import type { Declaration, Line, ValueType } from './tree.js';
import { NUMBER } from './spellings.js';
import type { Word } from './sums/chain-actions.js';

const TYPES: readonly ValueType[] = ['integer', 'number', 'date', 'text'];
const OTHER_NAMES: Readonly<Record<string, string>> = {
  'int|whole': 'integer',
  'float|double|decimal|real|money|num': 'number',
  'string|str': 'text',
  'day|datetime': 'date',
};

function typeAt(token: Span, written: string, isDecision: boolean): ValueType {
  if (/^(?:bool|boolean)$/i.test(written)) {
    throw new Fault(
      token,
      'A name is yes or no when it has no type. Drop the colon and this word.',
    );
  }
  const types = isDecision ? TYPES.slice(0, 2) : TYPES;
  const type = types.find((known) => known === written);
  if (type) return type;
  const lower = written.toLowerCase();
  const other = Object.entries(OTHER_NAMES).find(([names]) => names.split('|').includes(lower));
  const meant = types.find((known) => known === lower || known === other?.[1]);
  const lead = `${quote(written)} is not a type.`;
  if (meant) throw new Fault(token, `${lead} Write "${meant}".`, 'syntax', meant);
  if (isDecision) {
    throw new Fault(
      token,
      'A decision is yes or no, an amount, or one of two or more values: "decide allow", ' +
        '"decide tax: number" or "decide discount: 0, 10, 25".',
    );
  }
  throw new Fault(token, `${lead} Use integer, number, date or text, or list two or more values.`);
}

function valuesAt(tokens: readonly Word[], source: SourceText, names: Names): string[] {
  const values = new Set<string>();
  for (const token of tokens) {
    const value = names.textOf(token);
    const isBare = !isQuoted(source.slice(token)) && token.type !== RulesParser.SIGNED;
    const fault = isBare ? adviseOnName(source.text, token, 'klm') : undefined;
    if (fault)
      throw new Fault(token, 'Put this value in quotes: it has more than letters and digits.');
    if (value === '')
      throw new Fault(token, 'A value cannot be empty: an empty cell leaves the input out.');
    if (values.has(value)) {
      const advice = groupingAmong(tokens, source) ? ` ${GROUPING_ADVICE}` : '';
      throw new Fault(token, `${quote(value)} is in this list already.${advice}`);
    }
    values.add(value);
  }
  return [...values];
}

function newNameAt(token: Word, source: SourceText, names: Names): string {
  const name = source.slice(token);
  source.uses?.set(token.start, token);
  const fault = adviseOnName(source.text, token, 'klm');
  if (fault) throw fault;
  const earlier = names.get(name)?.line ?? names.pending.get(name);
  if (earlier) throw new Fault(token, `Line ${earlier} declares ${quote(name)} already. Keep one.`);
  return name;
}

/** The name of a `let` line. */
export function definedNameAt(token: Word, source: SourceText, names: Names): string {
  const name = newNameAt(token, source, names);
  if (token.type === RulesParser.NAME && !NUMBER.test(name) && dayOf(name) === undefined)
    return name;
  throw new Fault(token, `${quote(name)} means something already, so it cannot be defined.`);
}

/** @param words - The name, any type or values, and then any `=` with its fallback. */
export function declarationOf(
  words: readonly Word[],
  isDecision: boolean,
  line: Line,
  source: SourceText,
  names: Names,
): Declaration {
  const token = words[0]!;
  const name = newNameAt(token, source, names);
  const equals = words.find(({ type }) => type === RulesParser.EQUAL);
  const listed = words.slice(1, equals ? -2 : undefined);
  const [first] = listed;
  let type: ValueType = first ? 'list' : 'boolean';
  if (first && listed.length === 1) type = typeAt(first, source.slice(first), isDecision);
  const values = type === 'list' ? valuesAt(listed, source, names) : [];
  warnOfGrouping(listed, source);
  const texts = values.filter(
    (value, at) => NUMBER.test(value) && isQuoted(source.slice(listed[at]!)),
  );
  const declaration = { ...line, name, type, values, texts, fallback: undefined };
  if (!equals) return declaration;
  if (isDecision) {
    const example = type !== 'boolean' ? `${name} = ${source.slice(words.at(-1)!)}` : `!${name}`;
    throw new Fault(
      equals,
      `A decision has no fallback. Give it a default on a line of its own, such as "true |~ ${example}".`,
    );
  }
  const fallback = names.constant(declaration, words.at(-1)!);
  if (typeof fallback !== 'object') return { ...declaration, fallback };
  return { ...declaration, fallback: fallback.toNumber(), longFallback: fallback };
}
