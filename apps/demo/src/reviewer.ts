import type { Check, Edit, Mark, Note } from '@klm/editing';
import type { ClosureName } from '@klm/justification';
import type { FileKind } from '@klm/syntax';
import { Channel } from './channel.js';
import { button, byId, fill, h, notify, type Child } from './dom.js';
import type { Editor } from './editor.js';
import { paged, plural } from './views/parts.js';
import { problemsView } from './views/problems.js';
import type { Views } from './views.js';
import type { Work } from './work.js';

/** What a review depends on. The query and the facts are not part of it. */
const keyOf = ({ base, block, closure, solver }: Work): string =>
  JSON.stringify([base, block, closure, solver]);

function tally(marks: readonly Mark[]): Child {
  const tests = marks.filter(({ kind }) =>
    ['passed', 'hollow', 'failed', 'unanswered'].includes(kind),
  );
  const passed = tests.filter(({ kind }) => kind === 'passed').length;
  const open = tests.filter(({ kind }) => kind === 'unanswered').length;
  const rest = open > 0 ? ` Not settled: ${open}.` : '';
  const text = `${passed} of ${plural(tests.length, 'expectation')} passed.${rest}`;
  return tests.length > 0 && h('p', { className: 'finding faint' }, text);
}

/** Keeps the editor's margin, its underlines and the lists below it true to the text. */
export class Reviewer {
  readonly #channel = new Channel();
  /** The work that is on show or being reviewed, by its key. */
  #key: string | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly onClosureLine: (closure: ClosureName | undefined) => void,
    private readonly viewsOf: (kind: FileKind) => Views,
  ) {}

  /** Drops a review that does not fit this work, or any review if there is no work. */
  invalidate(work?: Work): void {
    if (work && keyOf(work) === this.#key) return;
    this.#channel.cancel();
    this.#key = undefined;
    byId('findings').classList.add('stale');
  }

  show(work: Work): void {
    const key = keyOf(work);
    if (key === this.#key) return;
    this.#key = key;
    // A fix is an edit at an offset, so it holds only for the text that it was made for.
    const onFix = (edit: Edit): void => {
      if (this.#key === key) this.editor.apply(edit);
    };
    let read: readonly Note[] = [];
    let found: readonly Note[] = [];
    let marks: readonly Mark[] = [];
    let checks: readonly Check[] = [];
    this.#channel.run({ work, task: { kind: 'review' } }, (report) => {
      if (report.kind === 'read') {
        read = report.notes;
        this.editor.vocabulary = report.vocabulary;
        fill(byId('problems'), problemsView(report.diagnostics, true));
        byId('block-field').hidden =
          !work.block && !read.some(({ code }) => code === 'several-blocks');
      } else if (report.kind === 'review') {
        found = found.concat(report.notes);
        marks = marks.concat(report.marks);
        checks = checks.concat(report.checks ?? []);
      } else if (report.kind === 'refusal') notify(`The base was not checked. ${report.message}`);
      if (report.kind !== 'read') this.editor.mark(marks);
      this.editor.underline([...read, ...found], onFix);
      const views = this.viewsOf(this.editor.vocabulary.kind);
      const state = report.kind === 'done' ? 'done' : 'running';
      const hasErrors = read.some(({ severity }) => severity === 'error');
      views.showChecks({ checks, state: hasErrors ? 'has errors' : state, onFix });
      const list =
        !views.listsChecks && paged(h('div'), found, (note) => this.#finding(note, onFix), 2);
      fill(byId('findings'), tally(marks), list).classList.remove('stale');
      if (report.kind === 'read') this.onClosureLine(report.closure);
    });
  }

  #finding({ from, severity, message, fixes }: Note, onFix: (edit: Edit) => void): Node {
    const line = this.editor.lineAt(from);
    const buttons = fixes.map((fix) => button(fix.title, () => onFix(fix)));
    return h(
      'div',
      { className: 'finding' },
      h('p', { className: severity }, severity !== 'info' && `Line ${line}: `, message),
      buttons.length > 0 && h('div', { className: 'bar' }, buttons),
    );
  }
}
