// A label is what the author of an ontology calls a class or a role. It is kept in a phrase.
import { addTo, didYouMean, quote } from '@klm/common';
import type { Phrase } from '../directives/tree.js';
import { LABEL, NAME, ONTOLOGY_KEYWORDS } from './words.js';

export type Sort = 'class' | 'role';

const PATTERNS: Readonly<Record<Sort, RegExp>> = {
  class: /^it is an? (.+)$/,
  role: /^it is linked by “(.+)” to$/,
};
const NAMES_SHOWN = 5;

/** The phrase that holds a label. */
export function phraseOfLabel(atom: string, label: string, sort: Sort): Phrase {
  const article = /^(?:[aeio]|u[^aeiou]{2})/i.test(label) ? 'an' : 'a';
  const rest = sort === 'class' ? `${article} ${label}` : `linked by “${label}” to`;
  return { atom, holds: `it is ${rest}`, fails: `it is not ${rest}` };
}

const quotedLabel = (label: string): string => `'${label.replace(/['\\]/g, '\\$&')}'`;

/** The labels of one ontology. */
export class Labels {
  readonly #labels = new Map<string, string>();
  readonly #names: Record<Sort, Map<string, string[]>> = { class: new Map(), role: new Map() };
  readonly #words = new RegExp(`${LABEL}|${NAME}`, 'gu');

  constructor(phrases: readonly Phrase[] = []) {
    for (const { atom, holds } of phrases) {
      for (const sort of ['class', 'role'] as const) {
        const label = PATTERNS[sort].exec(holds)?.[1];
        if (label === undefined) continue;
        addTo(this.#names[sort], label, atom);
        if (label !== atom) this.#labels.set(atom, label);
      }
    }
  }

  /** The label of a name, if it has one that is not the name itself. */
  of(name: string): string | undefined {
    return this.#labels.get(name);
  }

  /** Some text of the language, with each name that has a label written as that. */
  write(text: string): string {
    if (this.#labels.size === 0) return text;
    return text.replace(this.#words, (word) => {
      const label = this.#labels.get(word);
      const isKeyword = word === 'some' || word === 'only' || ONTOLOGY_KEYWORDS.includes(word);
      return label === undefined || isKeyword ? word : quotedLabel(label);
    });
  }

  /**
   * The name that a label in its quotes stands for, or else why there is none. As in Protégé, a name
   * can be put in quotes too.
   */
  read(
    written: string,
    sort: Sort,
    isName: (text: string) => boolean,
  ): { name: string } | { problem: string } {
    const label = written.slice(1, -1).replace(/\\(['\\])/g, '$1');
    const names = this.#names[sort].get(label) ?? (isName(label) ? [label] : []);
    if (names.length === 1) return { name: names[0]! };
    if (names.length > 1) {
      const shown = names.slice(0, NAMES_SHOWN).join(', ');
      return {
        problem: `${quote(label)} is the label of several: ${shown}. Write the name that is meant.`,
      };
    }
    const suggestion = didYouMean(label, [...this.#names[sort].keys()]);
    return {
      problem: `No ${sort} that a statement mentions has the label ${quote(label)}.${suggestion}`,
    };
  }
}

/**
 * Makes a function that rewrites the text of a formula or a statement with the labels of an ontology
 * in place of its names, as in `'heart' => 'part of' some 'body'`. For a plain base it changes nothing.
 */
export function labeller(base: {
  readonly ontology?: unknown;
  readonly phrases?: readonly Phrase[];
}): (text: string) => string {
  const labels = new Labels(base.ontology ? base.phrases : []);
  return (text) => labels.write(text);
}
