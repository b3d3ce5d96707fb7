import { autocompletion } from '@codemirror/autocomplete';
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { openSearchPanel, search, searchKeymap } from '@codemirror/search';
import { EditorState, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { complete, type Edit, type Mark, type Note, type Vocabulary } from '@klm/editing';
import { language } from './language.js';
import { margin, setMarks } from './margin.js';

const light = StateEffect.define<readonly number[]>();
const litLine = Decoration.line({ class: 'lit' });

const litLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { effects, docChanged, newDoc }) {
    const lines = effects.find((effect) => effect.is(light))?.value;
    if (!lines) return docChanged ? Decoration.none : lit;
    const present = [...new Set(lines)].filter((line) => line >= 1 && line <= newDoc.lines);
    return Decoration.set(
      present.map((line) => litLine.range(newDoc.line(line).from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  /** The names that completion offers. */
  vocabulary: Vocabulary = { names: [], kind: 'base' };
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, onChange: (text: string) => void) {
    this.#extensions = [
      lineNumbers(),
      margin,
      history(),
      EditorView.lineWrapping,
      language,
      litLines,
      autocompletion({
        override: [(context) => this.#complete(context)],
        icons: false,
        selectOnOpen: false,
      }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      search({ top: true }),
      EditorView.scrollMargins.of(() => ({ bottom: 24 })),
      EditorView.contentAttributes.of({ 'aria-label': 'Knowledge base', tabindex: '0' }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && onChange(state.doc.toString()),
      ),
    ];
    this.#view = new EditorView({ parent });
  }

  /** Replaces the text, without reporting it as a change. */
  load(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
    this.#view.scrollDOM.scrollTop = 0;
  }

  focus(): void {
    this.#view.focus();
  }

  /** Opens the fields for find and replace. */
  find(): void {
    openSearchPanel(this.#view);
  }

  /** Lights up lines. With `reveal` it scrolls the editor to the first, unless the user is typing there. */
  light(lines: readonly number[], reveal = false): void {
    const view = this.#view;
    view.dispatch({ effects: light.of(lines) });
    if (
      !reveal ||
      view.dom.contains(document.activeElement) ||
      !lines[0] ||
      lines[0] > view.state.doc.lines
    )
      return;
    const { top, bottom } = view.lineBlockAt(view.state.doc.line(lines[0]).from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight)
      view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  /** Underlines the notes. `onFix` is called for a fix that is chosen from one. */
  underline(notes: readonly Note[], onFix: (edit: Edit) => void): void {
    const diagnostics = notes.map(({ from, to, severity, message, fixes }) => {
      const actions = fixes.map((fix) => ({ name: fix.title, apply: () => onFix(fix) }));
      return { from, to, severity, message, actions };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  mark(marks: readonly Mark[]): void {
    this.#view.dispatch({ effects: setMarks.of(marks) });
  }

  lineAt(offset: number): number {
    return this.#view.state.doc.lineAt(offset).number;
  }

  /** Makes an edit as the user would, so that it can be undone, and shows it. */
  apply(edit: Edit): void {
    const anchor = edit.from + edit.insert.trimEnd().length;
    this.#view.dispatch({ changes: edit, selection: { anchor }, scrollIntoView: true });
    this.#view.focus();
  }

  #complete(context: CompletionContext): CompletionResult | null {
    const line = context.state.doc.lineAt(context.pos);
    const { typed, words } = complete(line.text.slice(0, context.pos - line.from), this.vocabulary);
    if (typed === 0 && !context.explicit && words[0]?.kind !== 'value') return null;
    return {
      from: context.pos - typed,
      options: words.map(({ label, detail }) => ({ label, detail })),
      filter: false,
    };
  }
}
