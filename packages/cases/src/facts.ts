// One case, given as words: `member`, `!blocked`, `blocked=false` and `age=70`.
import { didYouMean, ownField, quote, setOwn } from '@klm/common';
import { CellReader } from './cells.js';
import { Names, tidy } from './names.js';
import { BadCases, type Column, type Shape } from './row.js';

const FACT = /^(?<not>[!¬~])?(?<name>[^=]*)(?:==?(?<value>.*))?$/s;

function columnFor(name: string, names: Names): Column {
  const column = names.columnOf(name);
  if (column) return column;
  const { columns, unread } = names.shape;
  if (unread?.includes(name))
    throw new BadCases(`${quote(name)} is a decision, so a case cannot give it.`);
  const advice = /[^\p{L}\p{N}\p{M}_.-]/u.test(name)
    ? ' Give each input as a word of its own: member, blocked=false or age=70.'
    : didYouMean(
        name,
        columns.map((known) => known.name),
      );
  throw new BadCases(`${quote(name)} is not an input.${advice}`);
}

export function readFacts(facts: readonly string[], shape: Shape): Record<string, unknown> {
  const names = new Names(shape);
  const values: Record<string, unknown> = {};
  for (const fact of facts) {
    const { not, name = '', value } = FACT.exec(tidy(fact))!.groups!;
    const column = columnFor(name.trim(), names);
    if (Object.hasOwn(values, column.name))
      throw new BadCases(`${quote(column.name)} is given twice.`);
    if (value === undefined ? column.type !== 'boolean' : not) {
      throw new BadCases(`${quote(fact)} gives no one value. Write ${column.name}=VALUE.`);
    }
    const text = value?.trim().replace(/^"(.*)"$/s, '$1');
    if (text === undefined) setOwn(values, column.name, !not);
    else
      setOwn(values, column.name, value === '' ? null : new CellReader(column, shape).read(text));
  }
  return values;
}

/**
 * A case with some facts added. Throws if it gives any of them another value.
 *
 * @param tellsCase - Whether the rule set tells any two values apart by letter case alone.
 */
export function withFacts(
  values: Readonly<Record<string, unknown>>,
  facts: Readonly<Record<string, unknown>>,
  tellsCase: boolean,
): Record<string, unknown> {
  const keyOf = (value: unknown): string =>
    tellsCase ? String(value) : tidy(String(value)).toLowerCase();
  for (const [name, fact] of Object.entries(facts)) {
    if (keyOf(ownField(values, name) ?? fact) !== keyOf(fact))
      throw new BadCases(`${name} is given as an argument too, with another value.`);
  }
  // The row's own value stays, so that one of the wrong type is still refused.
  const given = Object.entries(values).filter(([, value]) => value !== null);
  return { ...facts, ...Object.fromEntries(given) };
}

/** A case as words that a shell passes on, and that {@link readFacts} reads. */
export function writeFacts(values: Readonly<Record<string, boolean | number | string>>): string {
  const words = Object.entries(values).map(([name, value]) => {
    const isKept = !/^$|^["=]/.test(String(value));
    const word = value === true ? name : `${name}=${isKept ? value : `"${value}"`}`;
    return /^[\p{L}\p{N}\p{M}_.=+-]*$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  });
  return words.join(' ');
}
