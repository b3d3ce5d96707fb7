// The declared names of a rule set, and the constants that each can be compared with.
import { didYouMean, nearest, quote } from '@klm/common';
import { dayOf, rationalOf, readExact } from '@klm/numbers';
import { Fault } from '../text/source-text.js';
import type { SourceText, Span } from '../text/source-text.js';
import { adviseOnConstant, adviseOnUndeclared } from './foreign-words.js';
import { NUMBER, numbersOf, Spellings, unquoted, writeValue } from './spellings.js';
import { isNumeric } from './tree.js';
import type { Constant, Declaration, Definition } from './tree.js';

const VALUES_SHOWN = 8;

/** Ends the reading of a line that uses a name whose own line has been reported already. */
export class FollowingFault extends Fault {}

/** Ends the reading of a definition that uses one which has not been read yet. */
export class Waiting extends Fault {}

export const isQuoted = (written: string): boolean => /^["“]/.test(written);

/** Says that a list lacks a value, and what it has. */
export function unknownValue({ name, values }: Declaration, value: string): string {
  const shown = values.slice(0, VALUES_SHOWN).map((known) => writeValue(known, 'list'));
  const rest = values.length > VALUES_SHOWN ? ', …' : '';
  const advice = didYouMean(value, values) || ` It is one of ${shown.join(', ')}${rest}.`;
  return `${quote(value)} is not a value of ${name}.${advice}`;
}

export class Names {
  readonly #declared = new Map<string, Declaration>();
  readonly #spellings = new Map<string, Spellings>();
  readonly #amounts = new Set<string>();
  readonly definitions = new Map<string, Definition>();
  /** The line of each definition that has not been read yet. */
  readonly pending = new Map<string, number>();
  /** The names whose declarations have errors. */
  readonly broken = new Set<string>();

  constructor(private readonly source: SourceText) {}

  get(name: string): Declaration | undefined {
    return this.#declared.get(name);
  }

  /** Whether a name is declared or defined. */
  has(name: string): boolean {
    return this.#declared.has(name) || this.definitions.has(name) || this.pending.has(name);
  }

  add(declaration: Declaration, isDecision: boolean): void {
    const { name } = declaration;
    this.#declared.set(name, declaration);
    if (isDecision && isNumeric(declaration)) this.#amounts.add(name);
  }

  isAmount({ name }: Declaration): boolean {
    return this.#amounts.has(name);
  }

  isValueOf(declaration: Declaration, token: Span): boolean {
    return declaration.type === 'list' && this.#placeOf(declaration, this.textOf(token)) >= 0;
  }

  /** The definition of the name at a token, if it has one. */
  definitionAt(token: Span): Definition | undefined {
    const name = this.source.slice(token);
    if (this.pending.has(name)) throw new Waiting(token, '');
    const definition = this.definitions.get(name);
    if (definition) this.source.uses?.set(token.start, token);
    return definition;
  }

  /** The declaration of the name at a token. */
  of(token: Span): Declaration {
    const name = this.source.slice(token);
    this.source.uses?.set(token.start, token);
    const known = this.#declared.get(name);
    if (known) return known;
    if (this.broken.has(name)) throw new FollowingFault(token, '');
    const after = this.source.text.slice(token.stop + 1, token.stop + 40).split('\n')[0]!;
    const foreign = adviseOnUndeclared(name, after);
    if (foreign) throw new Fault(token, foreign);
    const message = this.#unknown(name);
    const meant = message.endsWith('?') ? nearest(name, this.#all()) : undefined;
    throw new Fault(token, message, 'unknown-atom', meant);
  }

  /** The text of a constant, without any quotation marks. */
  textOf(token: Span): string {
    const written = this.source.slice(token);
    if (!isQuoted(written)) return written.replace(/^−/, '-');
    if (/[\p{Cc}\p{Cf}\p{Cs}]/u.test(written)) {
      throw new Fault(token, 'A text cannot hold a control character.');
    }
    return unquoted(written).trim();
  }

  /** @param isBound - Whether it is compared by order, so that it need not be a value itself. */
  constant(declaration: Declaration, token: Span, isBound = false): Constant {
    const { name, type, values } = declaration;
    const written = this.source.slice(token);
    const text = this.textOf(token);
    const place = type === 'list' ? this.#placeOf(declaration, text) : -1;
    if (place >= 0) return values[place]!;
    if (this.has(written)) {
      const asText = type === 'text' ? ` If the text is meant, write "${written}" in quotes.` : '';
      throw new Fault(token, `A value of ${name} must stand here, and not another name.${asText}`);
    }
    if (this.broken.has(written) && type !== 'text') throw new FollowingFault(token, '');
    const foreign = type === 'text' ? undefined : adviseOnConstant(written);
    if (foreign) throw new Fault(token, foreign);
    if (type === 'list') {
      const number = NUMBER.test(written) && Number.isFinite(Number(text)) && readExact(text);
      const equal =
        number === false
          ? -1
          : numbersOf(declaration)?.findIndex((one) => one.equals(rationalOf(number)));
      if (equal !== undefined && equal >= 0) return values[equal]!;
      const meant = nearest(text, values);
      throw new Fault(
        token,
        unknownValue(declaration, text),
        'unknown-atom',
        meant && writeValue(meant, type),
      );
    }
    if (type === 'text') return text;
    if (isQuoted(written)) {
      throw new Fault(token, `${name} is not a text, so its values take no quotation marks.`);
    }
    if (type === 'boolean') {
      if (/^(?:true|yes|false|no)$/i.test(text)) return /^[ty]/i.test(text);
      throw new Fault(
        token,
        `${name} is yes or no, so its fallback is true or false. A list is declared as "${name}: a, b".`,
      );
    }
    if (type === 'date') {
      if (dayOf(text) !== undefined) return text;
      throw new Fault(
        token,
        `${name} is a date, and ${quote(text)} is not one. Write the year, month and day, as in 2026-01-31.`,
      );
    }
    const number = NUMBER.test(text) ? Number(text) : NaN;
    if (!Number.isFinite(number)) {
      const advice =
        this.#ofHyphens(text) ??
        (didYouMean(text, this.#all()).trim() || 'Write digits, as in -5 or 99.5.');
      throw new Fault(token, `${name} is a number, and ${quote(text)} is not one. ${advice}`);
    }
    if (type === 'integer' && Math.abs(number) > Number.MAX_SAFE_INTEGER) {
      throw new Fault(
        token,
        `This is past the limit on integers, ±${Number.MAX_SAFE_INTEGER}.`,
        'limit',
      );
    }
    if (type === 'integer' && !isBound && !Number.isInteger(number)) {
      throw new Fault(
        token,
        `${name} is an integer, so it is never ${text}. Declare it as a number if it can be.`,
      );
    }
    return type === 'integer' && !isBound ? number : readExact(text);
  }

  #all(): string[] {
    return [...this.#declared.keys(), ...this.definitions.keys(), ...this.pending.keys()];
  }

  #placeOf({ name, values }: Declaration, text: string): number {
    const spellings = this.#spellings.get(name) ?? new Spellings(values);
    this.#spellings.set(name, spellings);
    return spellings.placeOf(text);
  }

  /** A hyphen joins a name, so a minus sign needs spaces. */
  #ofHyphens(name: string): string | undefined {
    const terms = name.split('-');
    const isSum = terms.length > 1 && terms.every((term) => this.has(term) || NUMBER.test(term));
    return isSum ? `To subtract, write "${terms.join(' - ')}".` : undefined;
  }

  #unknown(name: string): string {
    const declared = [...this.#declared.values()];
    const owner = declared.find(({ values }) => values.includes(name));
    if (owner) return `${quote(name)} is a value, not a name. Write "${owner.name} = ${name}".`;
    const hyphens = this.#ofHyphens(name);
    if (hyphens) return `${quote(name)} is one name, and is not declared. ${hyphens}`;
    if (/[×÷]/.test(name)) return 'Write "*" to multiply, and "/" to divide.';
    const [, factor, rest] = /^(\d+(?:\.\d+)?)(\D.*)$/.exec(name) ?? [];
    if (rest !== undefined && this.has(rest)) return `To multiply, write "${factor} * ${rest}".`;
    const suggestion = didYouMean(name, this.#all(), this.source.errors);
    return `${quote(name)} is not declared.${suggestion || ` Add a line such as "input ${name}".`}`;
  }
}
