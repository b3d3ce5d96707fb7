import { byId, h, notify } from './dom.js';
import type { Desk } from './desk.js';
import { fromFragment, toFragment } from './link.js';
import { messageOf } from './message.js';

/** Browsers refuse a longer address. */
const MAX_LINK = 2_000_000;

async function share(desk: Desk): Promise<void> {
  const value = location.href.replace(/#.*/s, '') + (await toFragment(desk.current()));
  if (value.length > MAX_LINK)
    return notify('This base is too large for a link. Download it instead.');
  const field = h('input', { value, readOnly: true, ariaLabel: 'Share link' });
  try {
    await navigator.clipboard.writeText(value);
    notify('The link is copied.', field);
  } catch {
    notify('Copy this link.', field);
  }
  field.focus();
  field.select();
}

async function followLink(desk: Desk): Promise<void> {
  const fragment = location.hash;
  if (fragment === '') return;
  // Otherwise a reload would open the link again, in place of the changes made since.
  history.replaceState(null, '', location.pathname + location.search);
  try {
    desk.open(await fromFragment(fragment));
  } catch (error) {
    notify(`${messageOf(error)} Your own work is unchanged.`);
  }
}

export function connectSharing(desk: Desk): void {
  byId('share').onclick = (): void => void share(desk);
  addEventListener('hashchange', () => void followLink(desk));
  void followLink(desk);
}
