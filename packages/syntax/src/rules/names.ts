// The declared names of a rule set, and the constants that each can be compared with.
import { quote } from '../diagnostic.js';
import { Fault, type SourceText, type Span } from '../reading/source-text.js';
import { dayOf } from '../values/dates.js';
import { didYouMean, nearest } from '../values/vocabulary.js';
import { adviseOnConstant, adviseOnUndeclared, AS_AN_INPUT } from './foreign-words.js';
import type { Declaration, Value } from './rule-text.js';
import { NUMBER, Spellings, unquoted, writeValue } from './spellings.js';

const VALUES_SHOWN = 8;

/** Ends the reading of a line that uses a name whose own line has been reported already. */
export class FollowingFault extends Fault {}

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
  /** The names whose declarations have errors. */
  readonly broken = new Set<string>();

  constructor(private readonly source: SourceText) {}

  get(name: string): Declaration | undefined {
    return this.#declared.get(name);
  }

  add(declaration: Declaration): void {
    this.#declared.set(declaration.name, declaration);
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
    const meant = message.endsWith('?') ? nearest(name, [...this.#declared.keys()]) : undefined;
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
  constant(declaration: Declaration, token: Span, isBound = false): Value {
    const { name, type, values } = declaration;
    const written = this.source.slice(token);
    const text = this.textOf(token);
    const place = type === 'list' ? this.#spellingsOf(declaration).placeOf(text) : -1;
    if (place >= 0) return values[place]!;
    if (this.#declared.has(written)) {
      const asText = type === 'text' ? ` If the text is meant, write "${written}" in quotes.` : '';
      const message = `${name} can only be compared with a constant, not with another name.`;
      throw new Fault(token, `${message} ${AS_AN_INPUT}${asText}`);
    }
    const foreign = type === 'text' ? undefined : adviseOnConstant(written);
    if (foreign) throw new Fault(token, foreign);
    if (type === 'list') {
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
      throw new Fault(
        token,
        `${name} is a number, and ${quote(text)} is not one. Write digits, as in -5 or 99.5.`,
      );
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
    return number;
  }

  #spellingsOf({ name, values }: Declaration): Spellings {
    const spellings = this.#spellings.get(name) ?? new Spellings(values);
    this.#spellings.set(name, spellings);
    return spellings;
  }

  #unknown(name: string): string {
    const declared = [...this.#declared.values()];
    const owner = declared.find(({ values }) => values.includes(name));
    if (owner) return `${quote(name)} is a value, not a name. Write "${owner.name} = ${name}".`;
    if (NUMBER.test(name) || dayOf(name) !== undefined) {
      return 'A comparison has a name on the left and a constant on the right, as in "age >= 18".';
    }
    const terms = name.split('-');
    if (terms.every((term) => this.#declared.has(term) || NUMBER.test(term))) {
      return `A rule set does no arithmetic. ${AS_AN_INPUT}`;
    }
    const suggestion = didYouMean(name, [...this.#declared.keys()], this.source.errors);
    return `${quote(name)} is not declared.${suggestion || ` Add a line such as "input ${name}".`}`;
  }
}
