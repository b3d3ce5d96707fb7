// The pieces that the views share.
import { axiomKind, shorten } from '@klm/editing';
import { button, h, type Child } from '../dom.js';
import type { Labels, Line } from '../protocol.js';

/** Lights up lines in the editor, and with `reveal` scrolls to them. */
export type Light = (lines: readonly number[], reveal?: boolean) => void;

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
export const rankName = (rank: number | null): string =>
  rank === null ? 'Infinite rank' : `Rank ${rank}`;
export const note = (...text: Child[]): HTMLElement => h('p', { className: 'faint' }, text);

/** Puts the first few items in a container, with a button for more, so that no view grows large. */
export function paged<T>(
  container: HTMLElement,
  items: readonly T[],
  render: (item: T) => Node,
  first = 12,
): Child {
  let shown = 0;
  const show = (count: number): void => {
    container.append(...items.slice(shown, shown + count).map(render));
    shown += count;
    more.textContent = `Show more (${(items.length - shown).toLocaleString('en')} left)`;
    more.hidden = shown >= items.length;
  };
  const more = button('', () => show(4 * first));
  show(first);
  return [container, !more.hidden && more];
}

export function statementRow(
  { line, text, labelled, note = axiomKind(text) }: Line,
  lit = false,
): HTMLElement {
  const number = h('span', { className: 'line' }, String(line));
  return h(
    'li',
    { className: lit ? 'lit' : '' },
    number,
    h('code', {}, shorten(labelled ?? text), labelled && h('small', {}, shorten(text))),
    note && h('span', { className: 'faint note' }, shorten(note)),
  );
}

export function statements(lines: readonly Line[], struck = false, first?: number): Child {
  const list = h('ul', { className: struck ? 'statements struck' : 'statements' });
  return paged(list, lines, (line) => statementRow(line), first);
}

/** A card that lights up its lines in the editor while it is pointed at or focused. */
export function card(
  light: Light,
  kind: string,
  title: string,
  lines: readonly Line[],
  ...body: Child[]
): HTMLElement {
  const on = (): void =>
    light(
      lines.map(({ line }) => line),
      true,
    );
  const off = (): void => light([]);
  const events = { onmouseenter: on, onfocus: on, onmouseleave: off, onblur: off };
  const properties = { className: `card ${kind}`, tabIndex: 0, role: 'group', ariaLabel: title };
  return h('div', { ...properties, ...events }, h('h3', {}, title), body);
}

/** Something wider than the page, which a keyboard can scroll too. */
export function scrolling(ariaLabel: string, content: Node): HTMLElement {
  return h('div', { className: 'scroll', tabIndex: 0, role: 'group', ariaLabel }, content);
}

export function literal(atom: string, value: boolean, labels?: Labels): string {
  const text = labels?.get(atom) ?? atom;
  if (value) return text;
  // Only a restriction has a space in its name.
  return atom.includes(' ') ? `!(${text})` : `!${text}`;
}

/** Plain sentences, which most people want before any formula. */
export function english(text: string): HTMLElement {
  const paragraph = h(
    'p',
    { className: 'english', tabIndex: 0 },
    text.length > 20_000 ? `${text.slice(0, 20_000)} …` : text,
  );
  return h('details', { open: true }, h('summary', {}, 'In plain English'), paragraph);
}

/** A row of buttons, of which one is chosen. */
export function choices<T extends string>(
  name: string,
  labels: Readonly<Record<T, string>>,
  chosen: T,
  onChoose: (next: T) => void,
): HTMLElement {
  const buttons = (Object.keys(labels) as T[]).map((value) =>
    Object.assign(
      button(labels[value], () => onChoose(value), value === chosen),
      { id: `${name}-${value}` },
    ),
  );
  return h('div', { className: 'bar' }, buttons);
}
