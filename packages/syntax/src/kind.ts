import { LimitError } from '@klm/common';
import { decodeFile } from './text/decode.js';
import { ParseError } from './text/diagnostic.js';
import { isOntology, isRuleSet } from './text/format.js';
import { textOf } from './text/input.js';
import { owlFormatOf } from './text/owl-format.js';
import { SourceText } from './text/source-text.js';

/** What a text holds: a plain base, a rule set or an ontology. Later releases may add kinds. */
export type FileKind = 'base' | 'rule-set' | 'ontology';

/** Tells the kind of a file from its content. One that is not text is a base, whose reading says why. */
export function kindOf(input: string | Uint8Array): FileKind {
  const source = textOf(input);
  if (!(source instanceof SourceText)) return 'base';
  if (isRuleSet(source.text)) return 'rule-set';
  return isOntology(source.text) ? 'ontology' : 'base';
}

/** Whether a file starts as OWL does, in one of the four formats that `@klm/owl` turns into text. */
export function isOwl(input: string | Uint8Array): boolean {
  if (typeof input === 'string') return owlFormatOf(input) !== undefined;
  try {
    return owlFormatOf(decodeFile(input).text) !== undefined;
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) return false;
    throw error;
  }
}
