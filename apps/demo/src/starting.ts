// The ways to start: from an example, by the job, or from nothing. And the name of the work.
import { button, byId, fill, h } from './dom.js';
import type { Editor } from './editor.js';
import { EXAMPLES, GALLERY, STARTERS } from './examples.js';
import type { Desk } from './desk.js';
import type { Work } from './work.js';

const UNTITLED = 'untitled.klm';

function connectGallery(open: (example: Work) => void): void {
  const gallery = byId<HTMLSelectElement>('examples');
  const groups = GALLERY.map(({ job, examples }) => {
    const options = examples.map((one) =>
      h('option', { value: String(EXAMPLES.indexOf(one)) }, one.title),
    );
    return h('optgroup', { label: job }, options);
  });
  fill(gallery, h('option', { value: '' }, 'Examples'), groups);
  gallery.onchange = (): void => {
    if (gallery.value !== '') open(EXAMPLES[Number(gallery.value)]!);
  };
  // It keeps its choice while it has the focus, so that the arrow keys can walk through the gallery.
  gallery.onblur = (): void => {
    gallery.value = '';
  };
  const jobs = GALLERY.flatMap(({ invitation, examples }) =>
    invitation ? button(invitation, () => open(examples[0]!)) : [],
  );
  byId('jobs').append(...jobs);
}

function connectName(desk: Desk): void {
  const field = byId<HTMLInputElement>('new-name');
  const edit = (isEditing: boolean): void => {
    field.hidden = !isEditing;
    byId('name').hidden = isEditing;
  };
  byId('rename').onclick = (): void => {
    field.value = desk.current().name;
    edit(true);
    field.focus();
    field.select();
  };
  field.onblur = (): void => {
    if (field.value.trim() !== '') desk.change({ name: field.value.trim() });
    edit(false);
  };
  field.onkeydown = (event): void => {
    if (event.key === 'Escape') field.value = '';
    if (event.key !== 'Escape' && event.key !== 'Enter') return;
    // Otherwise the key would go on to press the button.
    event.preventDefault();
    byId('rename').focus();
  };
}

export function connectStarting(desk: Desk, editor: Editor): void {
  const open = (work: Work): void => desk.open({ ...work, solver: desk.current().solver });
  connectGallery(open);
  connectName(desk);
  byId('new').onclick = (): void => {
    open({ ...EXAMPLES[0]!, name: UNTITLED, base: '', query: '' });
    editor.focus();
  };
  const starters = STARTERS.map(({ title, base, query }) =>
    button(title, () => {
      desk.change({ query });
      editor.apply({ from: 0, to: 0, insert: base });
    }),
  );
  byId('starters').append(...starters);
}
