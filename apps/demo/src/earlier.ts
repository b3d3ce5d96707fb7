// The list of work that something else has replaced.
import { button, byId, fill, h } from './dom.js';
import type { Store } from './store.js';
import type { Work } from './work.js';

/** Gives the function that brings the list up to date. Entries can be large, so only an open list reads them. */
export function connectEarlier(store: Store, open: (work: Work) => void): () => void {
  const details = byId<HTMLDetailsElement>('earlier');
  function list(): void {
    details.hidden = !store.hasEarlier;
    const rows = (details.open ? store.earlier() : []).map(({ key, time, work }) => {
      const forget = (): void => {
        if (confirm('Delete this earlier work for good?')) store.forget(key);
        list();
      };
      const label = h(
        'span',
        {},
        `${work.name}, ${new Date(time).toLocaleString()}: `,
        h('code', {}, work.query.slice(0, 60)),
      );
      return h(
        'div',
        { className: 'bar' },
        label,
        button('Restore', () => open(work)),
        button('Delete', forget),
      );
    });
    fill(byId('earlier-list'), rows);
  }
  details.ontoggle = list;
  return list;
}
