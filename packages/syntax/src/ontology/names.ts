import { LIMITS } from '../limits.js';
import { adviseOnName } from '../reading/advice.js';
import { Fault, type SourceText, type Span } from '../reading/source-text.js';
import type { Formula } from '../values/formula.js';
import { isRestriction } from '../values/name.js';
import { NATIVE, spell } from '../values/print.js';
import type { Labels, Sort } from './labels.js';

/** What a text may mean by a label. */
export interface Known {
  readonly labels: Labels;
  has(name: string, sort: Sort): boolean;
}

/** Finds the names that the tokens of one ontology, or of queries to it, stand for. */
export class OntologyNames {
  #known: Known | undefined;
  /** A restriction's name holds those inside it again, so their total is limited too. */
  #room = 2 * LIMITS.bytes;

  /** @param known - Is called at the first label. */
  constructor(
    private readonly source: SourceText,
    private readonly known: () => Known,
  ) {}

  ofLabel(token: Span, sort: Sort): string {
    this.#known ??= this.known();
    const known = this.#known;
    const read = known.labels.read(this.source.slice(token), sort, (name) => known.has(name, sort));
    if ('problem' in read) throw new Fault(token, read.problem, 'unknown-atom');
    return read.name;
  }

  ofRole(token: Span): string {
    const written = this.source.slice(token);
    if (written.startsWith("'")) return this.ofLabel(token, 'role');
    const fault = adviseOnName(this.source.text, token, 'klm');
    if (fault) throw fault;
    this.source.uses?.set(token.start, token);
    return written;
  }

  /** @param start - The role and the quantifier, which stand at `token`. */
  ofRestriction(start: string, filler: Formula, token: Span): string {
    const text = spell(filler, NATIVE);
    const isTight =
      filler.kind === 'atom' ? !isRestriction(text) : ['not', 'constant'].includes(filler.kind);
    this.#room -= text.length;
    if (this.#room >= 0) return isTight ? `${start} ${text}` : `${start} (${text})`;
    throw new Fault(
      token,
      'These restrictions are past the limit on size, counted at each depth.',
      'limit',
    );
  }
}
