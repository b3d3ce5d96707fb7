// A file in another language altogether gets one message that names it. Advice on each of its lines
// would lead its author to a text that means something else.
import { inputError, type Diagnostic } from './diagnostic.js';
import { owlFormatOf } from './owl-format.js';

interface Language {
  /** What the file looks like. */
  readonly name: string;
  /** Matches the start of the file, past any comments. */
  readonly start?: RegExp;
  /** Matches more than half of its lines. */
  readonly lines?: RegExp;
  readonly advice: string;
}

const RESTATE =
  'Restate its rules one to a line, such as "bird |~ fly", or "age >= 18 |~ allow" in a rule set.';
const SAVE_AS = 'Save it as RDF/XML, Turtle, OWL/XML or OWL functional syntax, as Protégé can.';
const NO_VARIABLES =
  'This language has no variables, arguments or negation as failure: a base speaks of one individual ' +
  'at a time. A rule such as "fly(X) :- bird(X)" is "bird => fly", or "bird |~ fly" if it has exceptions.';

/** In the order in which they are tried. */
const LANGUAGES: readonly Language[] = [
  {
    name: 'a DMN model',
    start: /^<[^]{0,4000}(?:omg\.org\/spec\/DMN|<(?:\w+:)?decision(?:Table)?[ >])/,
    advice:
      'Restate each table as a rule set: an "input" line for each input, a "decide" line for each ' +
      'output, and a line such as "age >= 18 |~ allow" for each row.',
  },
  {
    name: 'HTML',
    start: /^<(?:!doctype html|html)\b/i,
    advice: 'Save the file itself, not its page.',
  },
  { name: 'XML', start: /^<(?:\?xml|!--|!DOCTYPE|[A-Za-z][\w:.-]*[\s>/])/, advice: RESTATE },
  { name: 'OWL in Manchester syntax', start: /^(?:Prefix|Ontology|Class):/, advice: SAVE_AS },
  { name: 'an OBO ontology', start: /^(?:format-version:|\[Term\])/, advice: SAVE_AS },
  { name: 'JSON-LD', start: /^[[{][^]{0,4000}"@(?:context|graph|id)"\s*:/, advice: SAVE_AS },
  {
    name: 'a JSON object',
    start: /^(?:\[\s*)?\{\s*"[^"\n]*"\s*:/,
    advice:
      'A base in JSON is an array of statements, such as ["bird |~ fly"]. Cases go after --cases.',
  },
  {
    name: 'a Cedar policy',
    start: /^(?:@\w+\(.*\)\s*)*(?:permit|forbid)\s*\(\s*principal/,
    advice: RESTATE,
  },
  {
    name: 'Rego or Drools',
    start: /^(?:package +[\w.]+;?\n|rule +"[^"\n]*"\s[^]{0,400}\bwhen\b)/,
    advice: RESTATE,
  },
  {
    name: 'DIMACS',
    start: /^(?:c(?: .*)?\n)*p +w?cnf /,
    advice: 'Write each clause with names, such as "a || !b".',
  },
  { name: 'SMT-LIB', start: /^\((?:set-logic|set-info|declare-\w+|assert) /, advice: RESTATE },
  { name: 'TPTP', start: /^(?:fof|cnf|tff|thf)\(/, advice: NO_VARIABLES },
  { name: 'a LaTeX document', start: /^\\documentclass/, advice: RESTATE },
  {
    name: 'SQL',
    start: /^(?:select\s[^]{0,400}\sfrom|create +table|insert +into)\s/i,
    advice: RESTATE,
  },
  {
    name: 'a Prolog-like program',
    lines: /^(?=.*(?:\w\(|:-|:~|-<))[^%]*(?:[.,]|:-) *(?:%.*)?$|^[a-z]\w*\. *$/,
    advice: NO_VARIABLES,
  },
  {
    name: 'a table of cases',
    lines: /^[^,;|&=~<>()!]*(?:[,;][^,;|&=~<>()!]*){2,}$/,
    advice: 'Give the rules first, and the cases after --cases.',
  },
];

const COMMENTS = /^(?:\s*(?:(?:#|\/\/|%|;|--).*|\/\*[^]{0,4000}?\*\/))*\s*/;
const SAMPLE = 20_000;

function isWrittenIn({ start, lines: shape }: Language, code: string, errors: number): boolean {
  if (!shape) return start!.test(code);
  const lines = code
    .split('\n')
    .filter((line) => line.length < 400 && !/^\s*(?:$|#|\/\/|%)/.test(line));
  const alike = lines.filter((line) => shape.test(line));
  // One odd line is a slip, and gets the advice for that, unless it has variables.
  const isMore = errors > 1 || alike.some((line) => /\w\([A-Z]/.test(line));
  return isMore && 2 * alike.length > lines.length;
}

/** The error that names the language of a text, if it is a known one. */
export function otherLanguageOf(text: string, errors: number): Diagnostic | undefined {
  const format = owlFormatOf(text);
  if (format) {
    const message = `This is OWL in ${format}. Turn it into text first, with klm convert --to klm or with readOwl of @klm/owl.`;
    return inputError('other-language', message);
  }
  const code = text.slice(0, SAMPLE).replace(COMMENTS, '');
  const language = LANGUAGES.find((one) => isWrittenIn(one, code, errors));
  if (!language) return undefined;
  const message = `This looks like ${language.name}, which is not read. ${language.advice}`;
  return inputError('other-language', message);
}

/** Some diagnostics, or in their place the one that names the language, if they have errors. */
export function orOtherLanguage(
  text: string,
  diagnostics: readonly Diagnostic[],
): readonly Diagnostic[] {
  const errors = diagnostics.filter(
    ({ severity, code }) => severity === 'error' && code !== 'limit',
  );
  if (errors.length === 0) return diagnostics;
  const refusal = otherLanguageOf(text, errors.length);
  return refusal ? [refusal] : diagnostics;
}
