// Highlighting for both formats. It only colours tokens; the real parser runs in the worker.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

export const NAME = /[\p{L}\p{N}\p{M}_]+(?:[.-][\p{L}\p{N}\p{M}_]+)*/u;

const DIRECTIVE = /^ *(?:closure|expect|reject|phrase)(?= +[\p{L}\p{N}_(!¬])/u;

const tokens = StreamLanguage.define({
  startState: () => ({ inComment: false }),
  languageData: { commentTokens: { line: '#' } },
  token(stream, state) {
    if (state.inComment || stream.match('/*')) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.sol() && stream.match(DIRECTIVE)) return 'keyword';
    if (stream.match(/^(?:"(?:[^"\\]|\\.)*"|“[^”]*”)/)) return 'string';
    if (stream.match(/^(?:#|\/\/).*/)) return 'comment';
    if (stream.match(/^(?:[|∣][~∼]|~>|\|(?!\|))/)) return 'keyword';
    if (stream.match(/^(?:\|\||<?[=-]>|[!~¬&∧∨^⊕→↔,;])/)) return 'operator';
    if (stream.match(/^[+⊤⊥-]/)) return 'bool';
    if (!stream.match(NAME)) stream.next();
    if (/^(?:signature|conditionals)$/.test(stream.current())) return 'keyword';
    return /^(?:true|false|Top|Bottom)$/.test(stream.current()) ? 'bool' : null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'token-comment' },
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: tags.operator, class: 'token-operator' },
  { tag: tags.string, class: 'token-constant' },
  { tag: tags.bool, class: 'token-constant' },
]);

export const language: Extension = [tokens, syntaxHighlighting(colours)];
