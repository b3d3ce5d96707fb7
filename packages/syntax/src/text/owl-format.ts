// Tells an OWL file from its start, so that only such a file loads the code that reads it.
export type OwlFormat = 'RDF/XML' | 'OWL/XML' | 'Turtle' | 'functional syntax';

/** One comment, processing instruction or declaration of those before an XML document's root. */
const PROLOG = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!(?:"[^"]*"|'[^']*'|[^"'[>])*[[>]|\]\s*>|%[^\s;]+;/y;
const ROOT = /<(?:[^\s:<>]+:)?(RDF|Ontology)[\s>/]/y;
const COMMENT = /\s+|#.*/y;
const TURTLE =
  /@prefix\s|@base\s|prefix\s+\S*:\s*<|base\s*<[^\s=>-]|<[a-z][\w+.-]*:[^\s<>]*>\s+(?:<[a-z][\w+.-]*:[^\s<>]*>|a\s)|_:\w+\s+</iy;
const FUNCTIONAL = /Prefix\s*\(|Ontology\s*\(/y;

function skip(text: string, piece: RegExp): number {
  let at = 0;
  piece.lastIndex = 0;
  while (piece.test(text)) at = piece.lastIndex;
  return at;
}

function matchAt(text: string, at: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function owlFormatOf(text: string): OwlFormat | undefined {
  const start = skip(text, COMMENT);
  if (matchAt(text, start, FUNCTIONAL)) return 'functional syntax';
  if (matchAt(text, start, TURTLE)) return 'Turtle';
  if (text[start] !== '<') return undefined;
  const root = matchAt(text, skip(text, PROLOG), ROOT)?.[1];
  if (root === undefined) return undefined;
  return root === 'RDF' ? 'RDF/XML' : 'OWL/XML';
}
