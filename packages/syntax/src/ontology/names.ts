import type { Formula } from '../formulas/formula.js';
import { NATIVE, spell } from '../formulas/print.js';
import { withLeaves } from '../formulas/tree.js';
import { adviseOnName } from '../parsing/formula-advice.js';
import { LIMITS } from '../text/limits.js';
import { Fault } from '../text/source-text.js';
import type { SourceText, Span } from '../text/source-text.js';
import { restrictionIn } from './as-atoms.js';
import type { Labels, Sort } from './labels.js';
import type { Leaf, Restriction } from './tree.js';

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

  /** @param token - Where its role stands. */
  restriction(kind: Restriction['kind'], role: string, formula: Formula, token: Span): Restriction {
    const filler = withLeaves<Leaf>(
      formula,
      (atom) => restrictionIn(atom) ?? { kind: 'class', name: atom.name },
    );
    const text = spell(formula, NATIVE);
    const isTight = ['class', 'not', 'constant'].includes(filler.kind);
    const name = `${role} ${kind} ${isTight ? text : `(${text})`}`;
    this.#room -= text.length;
    if (this.#room >= 0) return { kind, role, filler, name };
    throw new Fault(
      token,
      'These restrictions are past the limit on size, counted at each depth.',
      'limit',
    );
  }
}
