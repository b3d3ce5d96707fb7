import { isRuleSet } from './format.js';
import { textOf } from './parse.js';
import { SourceText } from './source-text.js';

/** What a file holds: a plain base, or a rule set. Later releases may add kinds. */
export type FileKind = 'base' | 'rule-set';

/** Tells the kind of a file from its content. One that is not text is a base, whose reading says why. */
export function kindOf(input: string | Uint8Array): FileKind {
  const source = textOf(input);
  return source instanceof SourceText && isRuleSet(source.text) ? 'rule-set' : 'base';
}
