import { BaseReader } from '../base/reader.js';
import type { Content } from '../base/tree.js';
import type { Statement } from '../formulas/statement.js';
import type { Atom } from '../formulas/tree.js';
import type { Reading } from '../parsing/token-reader.js';
import { KEYWORDS } from '../text/keywords.js';
import { Fault } from '../text/source-text.js';
import type { Span } from '../text/source-text.js';
import { adviseOnOntology, ROLE_LINE_SHAPE } from './advice.js';
import { restrictionIn } from './as-atoms.js';
import { Labels } from './labels.js';
import { rolesOf } from './role-axioms.js';
import { ontologyTokens } from './tokens.js';
import { unreadIn } from './unread.js';
import { ONTOLOGY_KEYWORDS } from './words.js';

/** Reads the lines of a base, with restrictions, labels, role lines and an `ontology` line. */
export class OntologyReader extends BaseReader {
  constructor(reading: Reading, role: 'base' | 'queries', isSet: boolean) {
    super(reading, role, isSet, {
      keywords: [...KEYWORDS, ...ONTOLOGY_KEYWORDS],
      isOntology: true,
      tokensOf: ontologyTokens,
      advise: adviseOnOntology,
    });
  }

  protected override finish(statements: Statement[]): Content {
    const atoms = Array.from(this.reading.builder.atoms.values(), ({ formula }) => formula);
    const restrictions = atoms.flatMap((atom) => restrictionIn(atom) ?? []);
    const classes = atoms.filter((atom) => !restrictionIn(atom)).map(({ name }) => name);
    const roles = rolesOf(
      restrictions.map(({ role }) => role),
      statements,
    );
    const directives = this.directives.finish(new Set([...classes, ...roles]));
    const unread = unreadIn(this.reading.source.text);
    return {
      statements:
        this.role === 'base' ? withLabels(statements, new Labels(directives.phrases)) : statements,
      ...directives,
      ontology: { ...this.directives.heading, roles, ...(unread && { unread }) },
    };
  }

  protected override nameIn(atom: Atom): string {
    return restrictionIn(atom)?.role ?? atom.name;
  }

  protected override directive(keyword: Span): void {
    const word = this.reading.source.slice(keyword);
    if (word === 'ontology') this.directives.ontology(keyword);
    else if (word === 'role' || word === 'transitive') this.#roleLine(keyword, word);
    else super.directive(keyword);
  }

  #roleLine(keyword: Span, word: 'role' | 'transitive'): void {
    const { source, builder } = this.reading;
    const { tokens, parser } = this.reader;
    tokens.consume();
    const fault = this.reader.attempt(() =>
      word === 'role' ? parser.subrole() : parser.transitive(),
    );
    if (fault?.code === 'unknown-atom') throw fault;
    const span = { ...keyword, stop: tokens.previous!.stop };
    if (this.atTerminator()) tokens.consume();
    if (fault || !this.atLineEnd()) throw new Fault(fault?.span ?? tokens.current, ROLE_LINE_SHAPE);
    source.onExtent?.(span, span);
    this.add(builder.finish(keyword, source.slice(span)), span);
  }
}

/** The statements, each with its text in labels where that is another text. */
function withLabels(statements: Statement[], labels: Labels): Statement[] {
  return statements.map((statement) => {
    const labelled = labels.write(statement.text);
    return labelled === statement.text ? statement : { ...statement, labelled };
  });
}
