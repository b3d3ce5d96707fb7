import type { Token } from 'antlr4ng';
import { LIMITS } from '@klm/syntax';
import { tooDeep } from '../fault.js';
import { ANONYMOUS, named, type Call, type Place, type Term } from '../term.js';
import { Prefixes } from './prefixes.js';

export const placeOf = ({ line, column }: Token): Place => ({ line, column: column + 1 });

/** Builds terms from the actions of the grammar for functional syntax. */
export class TermBuilder {
  /** The outermost is the ontology. */
  readonly calls: (Call & { readonly operands: Term[] })[] = [];
  finished: Call | undefined;
  readonly #prefixes = new Prefixes();

  constructor(private readonly text: string) {}

  prefix(name: Token, namespace: Token): void {
    this.#prefixes.declare(this.#slice(name).replace(/:$/, ''), this.#iri(namespace));
  }

  /** Called before the parser descends, so that deep input is refused before it fills the stack. */
  open(word: Token): void {
    if (this.calls.length > LIMITS.nesting) throw tooDeep(placeOf(word));
    this.calls.push({ kind: 'call', word: this.#slice(word), operands: [], place: placeOf(word) });
  }

  close(): void {
    this.finished = this.calls.pop()!;
    this.#add(this.finished);
  }

  name(token: Token): void {
    this.#add(this.text.startsWith('_:', token.start) ? ANONYMOUS : named(this.#iri(token)));
  }

  number(token: Token): void {
    this.#add({ kind: 'number', value: this.#slice(token) });
  }

  literal(text: Token, datatype?: Token | null, language?: Token | null): void {
    this.#add({
      kind: 'literal',
      value: this.#slice(text)
        .slice(1, -1)
        .replace(/\\(["\\])/g, '$1'),
      language: language ? this.#slice(language).slice(1) : '',
      datatype: datatype ? this.#iri(datatype) : '',
    });
  }

  #add(term: Term): void {
    this.calls.at(-1)?.operands.push(term);
  }

  #slice({ start, stop }: Token): string {
    return this.text.slice(start, stop + 1);
  }

  #iri(token: Token): string {
    const written = this.#slice(token);
    if (written.startsWith('<')) return written.slice(1, -1);
    return this.#prefixes.expand(written.replace(/\\(.)/g, '$1'), placeOf(token));
  }
}
