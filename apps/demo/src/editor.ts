import { autocompletion } from '@codemirror/autocomplete';
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import type { Diagnostic } from '@klm/syntax';
import { language, NAME } from './language.js';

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
  atoms: readonly string[] = [];
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, onChange: (text: string) => void) {
    this.#extensions = [
      lineNumbers(),
      history(),
      EditorView.lineWrapping,
      language,
      litLines,
      autocompletion({
        override: [(context) => this.#complete(context)],
        icons: false,
        selectOnOpen: false,
      }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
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
  }

  /** Lights up lines, and with `reveal` scrolls the editor, but not the page, to the first. */
  light(lines: readonly number[], reveal = false): void {
    const view = this.#view;
    view.dispatch({ effects: light.of(lines) });
    if (!reveal || !lines[0] || lines[0] > view.state.doc.lines) return;
    const { top, bottom } = view.lineBlockAt(view.state.doc.line(lines[0]).from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight)
      view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.#view;
    const marks = diagnostics
      .filter(({ line }) => line >= 1 && line <= state.doc.lines)
      .map(({ line, column, length, severity, message }) => {
        const { from, to } = state.doc.line(line);
        const start = Math.min(from + column - 1, to);
        return { from: start, to: Math.min(start + length, to), severity, message };
      });
    this.#view.dispatch(setDiagnostics(state, marks));
  }

  #complete(context: CompletionContext): CompletionResult | null {
    const line = context.state.doc.lineAt(context.pos);
    const before = line.text.slice(0, context.pos - line.from);
    const typed = new RegExp(`${NAME.source}$`, 'u').exec(before.slice(-100))?.[0] ?? '';
    if (/#|\/\//.test(before) || (typed === '' && !context.explicit)) return null;
    // The name being typed soon becomes an atom itself, so only longer names are offered.
    const longer = this.atoms.filter((atom) => atom.startsWith(typed) && atom !== typed);
    return {
      from: context.pos - typed.length,
      options: longer.slice(0, 50).map((label) => ({ label })),
    };
  }
}
