// Holds the current work, and connects the controls to it.
import { kindOf, type FileKind } from '@klm/syntax';
import { button, byId, fill, h, notify } from './dom.js';
import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { connectFiles, type Desk } from './files.js';
import { createKinds } from './kinds.js';
import { Reviewer } from './reviewer.js';
import { connectSharing } from './sharing.js';
import { Store } from './store.js';
import { CLOSURE_LABELS, CLOSURE_NAMES, sameText, toWork, type Work } from './work.js';

const TYPING_PAUSE_MS = 150;
const FIELDS = ['query', 'block', 'closure', 'solver'] as const;

function browserStorage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

const store = new Store(browserStorage());
const editor = new Editor(byId('editor'), (base) => change({ base }));
const kinds = createKinds(editor, {
  onClosure: (closure) => change({ closure }),
  onFacts: (facts) => changeCase({ facts }),
  onValues: (values) => changeCase({ values }),
});
const allViews = Object.values(kinds).map(({ views }) => views);
const reviewer = new Reviewer(editor, followClosureLine, (read) => kinds[read].views);
const saved = store.load();
let work = toWork(typeof saved === 'object' ? saved : EXAMPLES[0]);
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
  const { title, label, views } = kinds[kind];
  document.body.dataset.kind = kind;
  fill(byId('kind'), title);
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

function changeCase(changes: Partial<Pick<Work, 'facts' | 'values'>>): void {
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
  work = toWork(next);
  editor.load(work.base);
  reviewer.invalidate();
  for (const views of allViews) views.reset(work);
  showControls();
  settle();
}

function listEarlier(): void {
  const entries = store.earlier();
  const rows = entries.map(({ key, time, work: earlier }) => {
    const forget = (): void => {
      if (confirm('Delete this earlier work for good?')) store.forget(key);
      listEarlier();
    };
    const label = h(
      'span',
      {},
      `${earlier.name}, ${new Date(time).toLocaleString()}: `,
      h('code', {}, earlier.query.slice(0, 60)),
    );
    return h(
      'div',
      { className: 'bar' },
      label,
      button('Restore', () => open(earlier)),
      button('Delete', forget),
    );
  });
  fill(byId('earlier-list'), rows);
  byId('earlier').hidden = entries.length === 0;
}

fill(
  byId('closure'),
  CLOSURE_NAMES.map((value) => h('option', { value }, CLOSURE_LABELS[value].name)),
);
for (const field of FIELDS) {
  const control = byId<HTMLInputElement>(field);
  control.oninput = (): void => change({ [field]: control.value });
}

const gallery = byId<HTMLSelectElement>('examples');
fill(
  gallery,
  h('option', { value: '' }, 'Examples'),
  EXAMPLES.map(({ title }, index) => h('option', { value: String(index) }, title)),
);
gallery.onchange = (): void => {
  if (gallery.value !== '') open({ ...EXAMPLES[Number(gallery.value)]!, solver: work.solver });
};
// It keeps its choice while it has the focus, so that the arrow keys can walk through the gallery.
gallery.onblur = (): void => {
  gallery.value = '';
};

byId('theme').onclick = (): void => {
  const { dataset } = document.documentElement;
  const dark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = dark ? 'light' : 'dark';
};
addEventListener('pagehide', () => pending !== undefined && save());

editor.load(work.base);
showControls();
listEarlier();
for (const views of allViews) views.reset(work);
show();
if (saved === 'unreadable')
  notify("Your saved work could not be read. It stays in the browser's storage.");
const desk: Desk = {
  current: () => work,
  open,
  ask: (query) => change({ query }),
  runCases: (file) => kinds[kind].views.runCases(file),
};
connectFiles(desk);
connectSharing(desk);
