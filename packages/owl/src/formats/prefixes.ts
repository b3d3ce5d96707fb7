import { quote } from '@klm/common';
import { Fault } from '../fault.js';
import type { Place } from '../term.js';
import { PREFIXES } from '../vocabulary.js';

/** The prefixes that a file in functional syntax or OWL/XML declares. */
export class Prefixes {
  readonly #namespaces = new Map(PREFIXES);

  declare(prefix: string, namespace: string): void {
    this.#namespaces.set(prefix, namespace);
  }

  expand(abbreviated: string, place: Place): string {
    const colon = abbreviated.indexOf(':');
    const prefix = abbreviated.slice(0, Math.max(0, colon));
    const namespace = this.#namespaces.get(prefix);
    if (namespace !== undefined) return namespace + abbreviated.slice(colon + 1);
    throw new Fault(`The prefix ${quote(`${prefix}:`)} is never declared.`, place);
  }
}
