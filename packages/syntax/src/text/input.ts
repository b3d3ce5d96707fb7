// The first and the last step of reading, which every language shares.
import { LimitError, misuse } from '@klm/common';
import { decodeFile, tooLarge } from './decode.js';
import { inputError, ParseError } from './diagnostic.js';
import type { Diagnostic } from './diagnostic.js';
import { isJsonArray } from './format.js';
import { linesOfArray } from './json-array.js';
import { LIMITS } from './limits.js';
import { orOtherLanguage } from './other-languages.js';
import { SourceText } from './source-text.js';

/** The text of an input, or the diagnostics that say why it has none. */
export function textOf(input: string | Uint8Array): SourceText | readonly Diagnostic[] {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw misuse('The input', 'text or a Uint8Array', input);
  }
  if (input.length > LIMITS.bytes) return [inputError('limit', tooLarge())];
  let source: SourceText;
  try {
    const { text, guessed } =
      typeof input === 'string' ? { text: input, guessed: false } : decodeFile(input);
    source = new SourceText(text, guessed);
  } catch (error) {
    if (error instanceof ParseError) return error.diagnostics;
    throw error;
  }
  if (!isJsonArray(source.text)) return source;
  return linesOfArray(source) ?? orOtherLanguage(source.text, source.diagnostics);
}

/** What was read, unless it has errors. */
export function accepted<Read extends { readonly diagnostics: readonly Diagnostic[] }>(
  base: Read,
): Read {
  const errors = base.diagnostics.filter(({ severity }) => severity === 'error');
  const limit = errors.find(({ code }) => code === 'limit');
  if (limit) throw new LimitError((limit.line > 0 ? `Line ${limit.line}: ` : '') + limit.message);
  if (errors.length > 0) throw new ParseError(errors);
  return base;
}
