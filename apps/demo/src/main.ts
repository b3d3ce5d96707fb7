// Holds the current work, and connects the controls to it.
import { CLOSURE_NAMES } from '@klm/editing';
import { kindOf } from '@klm/syntax';
import type { FileKind } from '@klm/syntax';
import type { Desk } from './desk.js';
import { button, byId, fill, h, notify } from './dom.js';
import { connectEarlier } from './earlier.js';
import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { connectFiles } from './files.js';
import { createKinds } from './kinds.js';
import { OwlReader } from './ontology/owl-reader.js';
import { connectQueryCompletion } from './query-completion.js';
import { Reviewer } from './reviewer.js';
import { connectSharing } from './sharing.js';
import { connectStarting } from './starting.js';
import { Store } from './store.js';
import { connectTheme } from './theme.js';
import { baselineOf, CLOSURE_LABELS, sameText, toWork } from './work.js';
import type { Work } from './work.js';

const TYPING_PAUSE_MS = 150;
const FIELDS = ['query', 'block', 'closure', 'solver'] as const;

function browserStorage(name: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[name];
  } catch {
    return undefined;
  }
}

/** Work that has no baseline yet gets its own text. */
function withBaseline(opened: Work): Work {
  return {
    ...opened,
    baseline: opened.baseline ?? baselineOf(opened, `${opened.name} as it was opened`),
  };
}

const store = new Store(browserStorage('localStorage'), browserStorage('sessionStorage'));
const listEarlier = connectEarlier(store, open);
const editor = new Editor(byId('editor'), (base) => change({ base }));
const kinds = createKinds(editor, {
  onClosure: (closure) => change({ closure }),
  onFacts: (facts) => changeCase({ facts }),
  onValues: (values) => changeCase({ values }),
  onPasted: (pasted) => changeCase({ pasted }),
  onBaseline: (baseline) => changeCase({ baseline }),
});
const desk: Desk = {
  current: () => work,
  open,
  change,
  runCases: (file) => kinds[kind].views.runCases(file),
};
const owlReader = new OwlReader(desk);
const allViews = Object.values(kinds).map(({ views }) => views);
const reviewer = new Reviewer(editor, followClosureLine, (read) => kinds[read].views);
const saved = store.load();
let work = withBaseline(toWork(typeof saved === 'object' ? saved : EXAMPLES[0]));
/** The kind of file that is on show. */
let kind: FileKind = 'base';
let pending: number | undefined;
let saving = true;
/** The base's `closure` line as it was last read. Work that was saved or shared has made its choice. */
let closureLine: Work['closure'] | 'not read' | undefined = 'not read';

/** A `closure` line sets the menu when it is typed or opened. The menu can then override it. */
function followClosureLine(closure: Work['closure'] | undefined): void {
  const isNew = closureLine !== 'not read' && closure !== closureLine;
  closureLine = closure;
  if (isNew && closure && closure !== work.closure) change({ closure });
}

function save(): void {
  const before = saving;
  saving = store.save(work);
  if (before && !saving) notify('The browser cannot save this work. Download it to keep it.');
  listEarlier();
}

function showControls(): void {
  fill(byId('name'), work.name);
  for (const field of FIELDS) {
    const control = byId<HTMLInputElement>(field);
    if (control.value !== work[field]) control.value = work[field];
  }
}

function settle(): void {
  clearTimeout(pending);
  pending = undefined;
  save();
  show();
}

function show(): void {
  kind = kindOf(work.base);
  const { title, label, views, closures } = kinds[kind];
  document.body.dataset.kind = kind;
  fill(byId('kind'), work.base === '' ? 'New' : title);
  byId('starters').hidden = work.base !== '';
  owlReader.show(work);
  for (const option of byId<HTMLSelectElement>('closure').options) {
    option.disabled = !closures.includes(option.value as Work['closure']);
  }
  byId('result').ariaLabel = label;
  for (const other of allViews) if (other !== views) other.leave();
  views.show(work);
  reviewer.show(work);
}

function change(changes: Partial<Work>): void {
  work = { ...work, ...changes };
  showControls();
  for (const views of allViews) views.invalidate(work);
  reviewer.invalidate(work);
  clearTimeout(pending);
  pending = setTimeout(settle, TYPING_PAUSE_MS);
}

function changeCase(
  changes: Partial<Pick<Work, 'facts' | 'values' | 'pasted' | 'baseline'>>,
): void {
  work = { ...work, ...changes };
  save();
  kinds[kind].views.showCase(work);
}

/** Replaces the work, and keeps what was there. */
function open(next: Work, from?: 'file'): void {
  const previous = work;
  closureLine = from === 'file' ? undefined : 'not read';
  fill(byId('notice'));
  if (!sameText(previous, next) && store.setAside(previous)) {
    notify(
      'What you had is kept under Earlier work.',
      button('Go back to it', () => open(previous)),
    );
  }
  work = withBaseline(toWork(next));
  editor.load(work.base);
  reviewer.invalidate();
  for (const views of allViews) views.reset(work);
  showControls();
  settle();
}

fill(
  byId('closure'),
  CLOSURE_NAMES.map((value) => h('option', { value }, CLOSURE_LABELS[value].name)),
);
for (const field of FIELDS) {
  const control = byId<HTMLInputElement>(field);
  control.oninput = (): void => change({ [field]: control.value });
}

addEventListener('pagehide', () => pending !== undefined && save());

store.claim(work);
editor.load(work.base);
showControls();
listEarlier();
for (const views of allViews) views.reset(work);
show();
if (saved === 'unreadable')
  notify("Your saved work could not be read. It stays in the browser's storage.");
connectTheme(browserStorage('localStorage'));
connectStarting(desk, editor);
connectQueryCompletion(
  () => editor.vocabulary,
  (query) => change({ query }),
);
connectFiles(desk, owlReader);
connectSharing(desk);
byId('find').onclick = (): void => editor.find();
