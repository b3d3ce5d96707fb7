// Gives each class and role a name of the language, and a label.
import {
  isName,
  KEYWORDS,
  ONTOLOGY_KEYWORDS,
  PROTEGE_WORDS,
  type Sort,
} from '@klm/syntax/internal';
import { clean } from '@klm/syntax/internal';
import { byCodeUnits } from './canonical.js';
import type { Literal } from './term.js';
import { localName } from './vocabulary.js';

/** Users' text as one line that holds nothing that a terminal or the reader would act on. */
export function oneLine(text: string): string {
  return clean(text.replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ').replace(/\p{Cf}/gu, ''))
    .replace(/ +/g, ' ')
    .trim();
}

function isWord(name: string): boolean {
  const others = ['true', 'false', 'some', 'only', 'decide'];
  return (
    PROTEGE_WORDS.has(name) ||
    [KEYWORDS, ONTOLOGY_KEYWORDS, others].some((list) => list.includes(name))
  );
}

const isUsable = (name: string): boolean => isName(name) && !isWord(name) && clean(name) === name;

function stemOf(iri: string): string {
  const written = localName(iri.replace(/[#/]+$/, '')).replace(/%20/g, ' ');
  const stem = oneLine(written)
    .replace(/[^\p{L}\p{N}\p{M}_]+/gu, '_')
    .normalize('NFC');
  return isUsable(stem) ? stem : `${stem}_`;
}

export class Names {
  /** A sentence on each name that is not the local name of its IRI. */
  readonly renamings: string[] = [];
  readonly #names: Record<Sort, Map<string, string>> = { class: new Map(), role: new Map() };

  /** @param ontology - Its own classes and roles keep a local name that others share. */
  constructor(iris: Record<Sort, ReadonlySet<string>>, ontology: string) {
    const isForeign = (iri: string): number => Number(ontology === '' || !iri.startsWith(ontology));
    const entities = (['class', 'role'] as const).flatMap((sort) =>
      [...iris[sort]]
        .sort((a, b) => isForeign(a) - isForeign(b) || byCodeUnits(a, b))
        .map((iri) => ({ iri, sort })),
    );
    const taken = new Set<string>();
    const give = (name: string, { iri, sort }: { iri: string; sort: Sort }): void => {
      taken.add(name);
      this.#names[sort].set(iri, name);
    };
    const others = entities.filter((entity) => {
      const name = localName(entity.iri).normalize('NFC');
      const isFree = isUsable(name) && !taken.has(name);
      if (isFree) give(name, entity);
      return !isFree;
    });
    const counts = new Map<string, number>();
    for (const entity of others) {
      const stem = stemOf(entity.iri);
      let name = stem;
      while (taken.has(name)) {
        counts.set(stem, (counts.get(stem) ?? 1) + 1);
        name = `${stem}_${counts.get(stem)}`;
      }
      give(name, entity);
      this.renamings.push(oneLine(`The ${entity.sort} <${entity.iri}> is called ${name}.`));
    }
  }

  of(iri: string, sort: Sort): string {
    return this.#names[sort].get(iri)!;
  }
}

function preferenceFor({ language }: Literal): number {
  const tag = language.toLowerCase();
  return [tag === 'en', tag.startsWith('en-'), tag === '', true].indexOf(true);
}

/** English comes first, then a label with no language, then any. */
export function bestLabel(labels: readonly Literal[]): string | undefined {
  const usable = labels.map((label) => ({
    text: oneLine(label.value),
    preference: preferenceFor(label),
  }));
  usable.sort((a, b) => a.preference - b.preference || byCodeUnits(a.text, b.text));
  return usable.find(({ text }) => text !== '')?.text;
}
