// Highlighting, by the tokens that the language server uses too.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tokensOf, type Token, type TokenState } from '@klm/editing';
import { tags } from '@lezer/highlight';

interface State extends TokenState {
  /** The tokens of the line in hand, and how many of them have been passed. */
  tokens: readonly Token[];
  done: number;
}

const STYLES = {
  comment: 'comment',
  string: 'string',
  keyword: 'keyword',
  constant: 'bool',
  number: 'number',
  name: null,
  operator: 'operator',
};

const tokens = StreamLanguage.define<State>({
  startState: () => ({ inComment: false, tokens: [], done: 0 }),
  copyState: (state) => ({ ...state }),
  languageData: { commentTokens: { line: '#' } },
  token(stream, state) {
    if (stream.sol()) {
      state.tokens = tokensOf(stream.string, state);
      state.done = 0;
    }
    const next = state.tokens[state.done];
    if (next?.from !== stream.pos) {
      stream.pos = next?.from ?? stream.string.length;
      return null;
    }
    stream.pos = next.to;
    state.done++;
    return STYLES[next.kind];
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'token-comment' },
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: tags.operator, class: 'token-operator' },
  { tag: [tags.string, tags.bool, tags.number], class: 'token-constant' },
]);

export const language: Extension = [tokens, syntaxHighlighting(colours)];
