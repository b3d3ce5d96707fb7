// Matches the headers and keys of a file with the columns that are wanted.
import { addTo, isSlipFor, quote } from '@klm/common';
import { clean } from '@klm/syntax/internal';
import { BadCases, type Column, type Doubt, type Shape } from './row.js';

const NAMES_SHOWN = 8;

export const tidy = (text: string): string => clean(text).trim();

const keyOf = (name: string): string =>
  tidy(name)
    .toLowerCase()
    .replace(/[\s_-]+/g, '_');
/** A name without what people add to one: `Is blocked?` is a slip for `blocked`. */
const coreOf = (name: string): string =>
  keyOf(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_'))
    .replace(/^(?:is|has)_|\(.*\)$/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A name as its words, with a space around each. */
const wordsOf = (name: string): string =>
  ` ${keyOf(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_')).replace(/[^\p{L}\p{N}]+/gu, ' ')} `;

export const isId = (name: string): boolean => keyOf(name) === 'id';

export function listOf(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map(quote).join(', ');
  return names.length > NAMES_SHOWN ? `${shown} and ${names.length - NAMES_SHOWN} more` : shown;
}

/** @param unread - The header or key that seems to give the input. */
export function fallbackDoubt({ name }: Column, unread: string): Doubt {
  return {
    cause: `fallback ${name}`,
    message:
      `${name} takes its fallback, though the file seems to give it under ${quote(unread)}, ` +
      `which is not read. Give it as ${quote(name)}.`,
  };
}

/** What the names of one header, or of one JSON object, stand for. */
export interface Matching {
  /** The column that each name stands for, if any. */
  readonly columns: readonly (Column | undefined)[];
  /** The position of the id, or -1. */
  readonly id: number;
  readonly extras: readonly string[];
}

export class Names {
  readonly #byKey = new Map<string, Column[]>();
  readonly #unread: ReadonlySet<string>;
  readonly withFallback: readonly Column[];

  constructor(readonly shape: Shape) {
    for (const column of shape.columns) addTo(this.#byKey, keyOf(column.name), column);
    this.#unread = new Set(shape.unread?.map(keyOf));
    this.withFallback = shape.columns.filter(({ fallback }) => fallback !== undefined);
  }

  /** Whether a cell could be a header. */
  knows(name: string): boolean {
    return isId(name) || this.#byKey.has(keyOf(name));
  }

  /** The column that a name is a slip for, among some. */
  slipOf(name: string, among: readonly Column[] = this.shape.columns): Column | undefined {
    if (this.#unread.has(keyOf(name))) return undefined;
    const core = coreOf(name);
    return among.find((column) => isSlipFor(core, coreOf(column.name)));
  }

  /** The inputs with a fallback that an unread name seems to give, as `blocked_flag` does `blocked`. */
  hintedAt(name: string): Column[] {
    if (this.#unread.has(keyOf(name))) return [];
    const words = wordsOf(name);
    return this.withFallback.filter((column) => words.includes(wordsOf(column.name)));
  }

  /** Whether a name is that of an input, and not of the id or a decision. */
  isInput(name: string): boolean {
    return this.#byKey.has(keyOf(name)) && !this.#unread.has(keyOf(name));
  }

  /** Throws if two names mean the same, or one is a slip for a column that is absent. */
  match(names: readonly string[]): Matching {
    const columns = names.map((name) => this.columnOf(name));
    const present = new Set<string>();
    for (const column of columns) {
      if (!column) continue;
      if (present.has(column.name)) throw new BadCases(`${quote(column.name)} is given twice.`);
      present.add(column.name);
    }
    const absent = this.shape.columns.filter(({ name }) => !present.has(name));
    const id = names.findIndex(
      (name, at) => isId(name) && !(this.shape.hasExactKeys && columns[at]),
    );
    const extras = names
      .filter((name, at) => !columns[at] && at !== id)
      .map(tidy)
      .filter(Boolean);
    for (const extra of extras) {
      const meant = this.slipOf(extra, absent);
      if (!meant) continue;
      throw new BadCases(
        `${quote(extra)} looks like a slip for ${quote(meant.name)}, which is not given. ` +
          'Correct it, or give it a name that is less alike.',
      );
    }
    return { columns, id, extras };
  }

  columnOf(written: string): Column | undefined {
    const name = tidy(written);
    const alike = this.#byKey.get(keyOf(name));
    if (!alike) {
      const isRead = this.shape.readsAll && name !== '' && !isId(name);
      return isRead ? { name: name.replace(/\s+/g, '_'), type: 'boolean' } : undefined;
    }
    const meant = alike.length === 1 ? alike[0] : alike.find((column) => column.name === name);
    if (meant) return meant;
    const choices = listOf(alike.map((column) => column.name));
    throw new BadCases(`${quote(name)} could be any of ${choices}. Write one of them exactly.`);
  }
}
