import { quote } from '@klm/common';
import { isName } from '../formulas/name.js';
import type { Statement } from '../formulas/statement.js';
import { unknownAtom } from '../formulas/vocabulary.js';
import { notForOntology } from '../ontology/advice.js';
import { Fault, SourceText } from '../text/source-text.js';
import type { Span } from '../text/source-text.js';
import { CLOSURE_NAMES, closuresOf } from './closure-name.js';
import type { ClosureName } from './closure-name.js';
import type { Directives, Expectation, Phrase } from './tree.js';

const WORD = / *([^ \n#"“]*)/y;
/** Word processors turn the quotation marks into curly ones. */
const QUOTED = / *(?:"((?:[^"\\\n]|\\.)*)"|“([^”\n]*)”)/y;
const LINE_END = / *[.,;]? *(?:#|\/\/|\n|$)/y;

const PHRASE_SHAPE =
  'A phrase line has an atom and two quoted clauses, one for when it holds and one for when it ' +
  'does not: phrase fly "it flies" "it does not fly".';

const ONTOLOGY_SHAPE =
  'An ontology line has one name in quotes: ontology "http://example.org/birds".';

/** Collects the lines that are not statements. */
export class DirectiveReader {
  #closure: { name: ClosureName; line: number } | undefined;
  readonly #expectations: Expectation[] = [];
  readonly #phrases = new Map<string, Phrase & { line: number }>();
  /** The atoms that these lines mention, each with its first place. */
  readonly #mentioned = new Map<string, Span>();

  #name: { value: string; line: number } | undefined;

  constructor(
    private readonly source: SourceText,
    private readonly isOntology = false,
  ) {}

  /** The name from an `ontology` line, if there is one. */
  get heading(): { name?: string } {
    return this.#name ? { name: this.#name.value } : {};
  }

  /** Reads the rest of an `ontology` line. */
  ontology(keyword: Span): void {
    const quoted = this.#match(QUOTED, keyword);
    if (!quoted) throw new Fault(this.#match(WORD, keyword)!.span, ONTOLOGY_SHAPE);
    this.#expectEnd(quoted.span, ONTOLOGY_SHAPE);
    if (this.#name) {
      throw new Fault(keyword, `Line ${this.#name.line} names the ontology already. Keep one.`);
    }
    this.#name = { value: this.#textOf(quoted, 'A name'), line: this.source.locate(keyword).line };
  }

  /** Reads the rest of a `closure` line. */
  closure(keyword: Span): void {
    const { span, value } = this.#match(WORD, keyword)!;
    const written = value.replace(/[.,;]$/, '');
    const name = CLOSURE_NAMES.find((known) => known === written);
    if (!name) {
      const known = CLOSURE_NAMES.join(', ');
      throw new Fault(span, `There is no closure ${quote(written)}. Use one of ${known}.`);
    }
    if (this.isOntology && !closuresOf('ontology').includes(name)) {
      throw new Fault(span, notForOntology(`The closure ${name}`).message, 'ontology');
    }
    this.#expectEnd(span, 'A closure line names one closure, and nothing else.');
    if (this.#closure) {
      throw new Fault(keyword, `Line ${this.#closure.line} names the closure already. Keep one.`);
    }
    this.#closure = { name, line: this.source.locate(keyword).line };
  }

  /** Reads the rest of a `phrase` line. */
  phrase(keyword: Span): void {
    const name = this.#match(WORD, keyword)!;
    const atom = name.value;
    if (!isName(atom)) throw new Fault(name.span, PHRASE_SHAPE);
    this.source.uses?.set(name.span.start, name.span);
    this.clauses(atom, name.span);
  }

  /** Reads the two clauses that follow what a phrase is about. */
  clauses(atom: string, subject: Span): void {
    const holds = this.#clause(subject);
    const fails = this.#clause(holds.span);
    this.#expectEnd(fails.span, `${PHRASE_SHAPE} Inside one, write \\" for a quotation mark.`);
    const earlier = this.#phrases.get(atom);
    if (earlier) {
      throw new Fault(
        subject,
        `Line ${earlier.line} has a phrase for ${quote(atom)} already. Keep one.`,
      );
    }
    const { line } = this.source.locate(subject);
    this.#phrases.set(atom, { atom, holds: holds.value, fails: fails.value, line });
    this.mention(atom, subject);
  }

  expectation(keyword: Span, query: Statement): void {
    const word = this.source.slice(keyword);
    const { line } = query;
    this.#expectations.push({
      query,
      entailed: word === 'expect',
      line,
      text: `${word} ${query.text}`,
    });
  }

  mention(atom: string, span: Span): void {
    if (!this.#mentioned.has(atom)) this.#mentioned.set(atom, span);
  }

  /** What was read. Warns of each atom that no statement has, since it may be mistyped. */
  finish(atoms: ReadonlyMap<string, unknown> | ReadonlySet<string>): Directives {
    const unknown = [...this.#mentioned].filter(([atom]) => !atoms.has(atom));
    const vocabulary = unknown.length > 0 ? [...atoms.keys()] : [];
    for (const [index, [atom, span]] of unknown.slice(0, 20).entries()) {
      this.source.warn('unknown-atom', span, unknownAtom(atom, vocabulary, index));
    }
    const phrases = [...this.#phrases.values()].map(({ atom, holds, fails }) => ({
      atom,
      holds,
      fails,
    }));
    return {
      ...(this.#closure && { closure: this.#closure.name }),
      ...(this.#expectations.length > 0 && { expectations: this.#expectations }),
      ...(phrases.length > 0 && { phrases }),
    };
  }

  /** Matches a pattern straight after `before`, and gives its group, without the leading space. */
  #match(pattern: RegExp, before: Span): { value: string; span: Span } | undefined {
    pattern.lastIndex = before.stop + 1;
    const match = pattern.exec(this.source.text);
    if (!match) return undefined;
    const start = pattern.lastIndex - match[0].trimStart().length;
    const column = before.column + (start - before.start);
    const span = { start, stop: pattern.lastIndex - 1, line: before.line, column };
    return { value: match[1] ?? match[2] ?? '', span };
  }

  #clause(before: Span): { value: string; span: Span } {
    const quoted = this.#match(QUOTED, before);
    if (!quoted) throw new Fault(this.#match(WORD, before)!.span, PHRASE_SHAPE);
    const value = this.#textOf(quoted, 'A phrase');
    if (value === '') throw new Fault(quoted.span, `This clause is empty. ${PHRASE_SHAPE}`);
    return { value, span: quoted.span };
  }

  #textOf(quoted: { value: string; span: Span }, subject: string): string {
    const value = quoted.value.replace(/\\(["\\])/g, '$1').trim();
    if (!/[\p{Cc}\p{Cf}\p{Cs}]/u.test(value)) return value;
    throw new Fault(quoted.span, `${subject} cannot hold a control character.`);
  }

  #expectEnd(before: Span, message: string): void {
    if (!this.#match(LINE_END, before)) throw new Fault(this.#match(WORD, before)!.span, message);
  }
}

/** The phrases of a text, ahead of its statements, which may use the labels in them. */
export function phrasesIn(text: string): readonly Phrase[] {
  const reader = new DirectiveReader(new SourceText(text, false));
  for (const { index, 0: start } of text.matchAll(/^ *phrase(?= )/gm)) {
    try {
      reader.phrase({ start: index, stop: index + start.length - 1, line: 0, column: 0 });
    } catch (error) {
      // The line is read again in its turn, and its fault reported then.
      if (!(error instanceof Fault)) throw error;
    }
  }
  return reader.finish(new Set()).phrases ?? [];
}
