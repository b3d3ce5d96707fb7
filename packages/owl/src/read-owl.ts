import { Deadline, misuse } from '@klm/common';
import { decode, LIMITS, ParseError } from '@klm/syntax';
import type { Budget, Diagnostic } from '@klm/syntax';
import {
  importsSentence,
  leftOutComment,
  otherLanguageOf,
  owlFormatOf,
  phraseLine,
  phraseOfLabel,
  quoted,
} from '@klm/syntax/internal';
import { byCodeUnits } from './canonical.js';
import { Fault, tooLarge } from './fault.js';
import { Lines } from './lines.js';
import { bestLabel, Names, oneLine } from './names.js';
import { Sorting } from './sorting.js';
import type { LeftOutAxiom } from './sorting.js';
import type { OwlDocument } from './term.js';
import { warningsOf } from './warnings.js';

/** Options for reading an OWL file. */
export interface OwlOptions extends Budget {
  /** With `subclass`, every subclass axiom is a default. Without, just those annotated as defeasible are. */
  readonly defeasible?: 'subclass' | undefined;
}

/** An OWL file as the text of an ontology. */
export interface OwlText {
  /** The text, for `createReasoner` or `parse`. Results cite its lines. */
  readonly text: string;
  /** The format that the file was in. */
  readonly format: 'RDF/XML' | 'OWL/XML' | 'Turtle' | 'functional syntax';
  /**
   * The axioms that are outside the logic. With any, or with an import, an empty class and a yes to a
   * strict query are still true of the whole ontology. Any other answer is about the part that was read.
   */
  readonly leftOut: readonly LeftOutAxiom[];
  /** The ontologies that it imports, none of which is fetched. */
  readonly imports: readonly string[];
  /** A warning on each kind of thing that was not read. */
  readonly diagnostics: readonly Diagnostic[];
}

type Reader = (text: string, deadline: Deadline) => OwlDocument | Promise<OwlDocument>;

/** Each format's parser is loaded when it is first needed. */
const READERS: Readonly<Record<OwlText['format'], () => Promise<Reader>>> = {
  'RDF/XML': async () => (await import('./formats/rdf-xml.js')).readRdfXml,
  'OWL/XML': async () => (await import('./formats/owl-xml.js')).readOwlXml,
  Turtle: async () => (await import('./formats/turtle.js')).readTurtle,
  'functional syntax': async () => (await import('./formats/functional.js')).readFunctional,
};

function textOf(input: string | Uint8Array): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw misuse('The input', 'text or a Uint8Array', input);
  if (input.length > LIMITS.bytes) throw tooLarge('The input is');
  const text = typeof input === 'string' ? input : decode(input);
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function phrasesOf({ names: iris, labels }: Sorting, names: Names): string[] {
  const lines = (['class', 'role'] as const).flatMap((sort) =>
    [...iris[sort]].flatMap((iri) => {
      const label = bestLabel(labels.get(iri) ?? []);
      return label === undefined ? [] : phraseLine(phraseOfLabel(names.of(iri, sort), label, sort));
    }),
  );
  return lines.sort(byCodeUnits);
}

function write(
  { iri, axioms }: OwlDocument,
  options: OwlOptions,
  deadline: Deadline,
): Omit<OwlText, 'format'> {
  deadline.at('converting');
  const sorting = new Sorting(axioms, deadline);
  const names = new Names(sorting.names, iri);
  const lines = new Lines(names, options.defeasible === 'subclass', deadline);
  for (const axiom of sorting.read) lines.add(axiom);
  const leftOut = sorting.leftOut.map(({ construct, text }) => ({
    construct: oneLine(construct),
    text: oneLine(text),
  }));
  const imports = [...sorting.imports].map(oneLine).sort(byCodeUnits);
  const diagnostics = warningsOf(sorting, leftOut, imports);
  const comments = (sentences: readonly string[]): string[] =>
    sentences.map((sentence) => `# ${sentence}`);
  const notes = diagnostics.map(({ code, message }) =>
    code === 'unread-import' ? importsSentence(imports) : message,
  );
  const paragraphs = [
    [`ontology ${quoted(oneLine(iri))}`, ...comments(notes)],
    comments(names.renamings),
    lines.ofRoles,
    lines.ofClasses,
    phrasesOf(sorting, names),
    leftOut.map(({ text }) => leftOutComment(text)),
  ];
  const text = paragraphs
    .flatMap((paragraph) => (paragraph.length > 0 ? `${paragraph.join('\n')}\n` : []))
    .join('\n');
  return { text, leftOut, imports, diagnostics };
}

/**
 * Turns an OWL file in RDF/XML, Turtle, OWL/XML or functional syntax into the text of an ontology. The
 * format is told from the content, and nothing is fetched. Rejects with a {@link ParseError}, a
 * {@link LimitError} or a {@link TimeoutError}.
 */
export async function readOwl(
  input: string | Uint8Array,
  options: OwlOptions = {},
): Promise<OwlText> {
  const deadline = new Deadline(options);
  if (options.defeasible !== undefined && options.defeasible !== 'subclass') {
    throw misuse('defeasible', '"subclass" or left out', options.defeasible);
  }
  const text = textOf(input);
  const format = owlFormatOf(text);
  if (format === undefined) {
    const other = otherLanguageOf(text, 0);
    if (other) throw new ParseError([other]);
    throw new Fault('This is not OWL in RDF/XML, Turtle, OWL/XML or functional syntax.').in(text);
  }
  deadline.at('reading');
  try {
    const read = await READERS[format]();
    return { ...write(await read(text, deadline), options, deadline), format };
  } catch (error) {
    throw error instanceof Fault ? error.in(text) : error;
  }
}
