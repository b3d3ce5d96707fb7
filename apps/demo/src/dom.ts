// Builds elements. Strings only ever become text nodes, so nothing a user writes is markup.

export type Child = Node | string | false | null | undefined | readonly Child[];

function flatten(children: readonly Child[]): (Node | string)[] {
  return children.flatMap((child) => {
    if (typeof child === 'string' || child instanceof Node) return child;
    return child ? flatten(child) : [];
  });
}

export function fill<E extends Element>(element: E, ...children: Child[]): E {
  element.replaceChildren(...flatten(children));
  return element;
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), children);
}

/** Replaces the characters that no XML file may hold, so that a drawing can be saved as one. */
function forXml(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    element.setAttribute(name, forXml(String(value)));
  const parts = flatten(children).map((part) => (typeof part === 'string' ? forXml(part) : part));
  return fill(element, parts);
}

export function button(
  label: Child,
  onclick: () => void,
  ariaPressed?: boolean,
): HTMLButtonElement {
  return h(
    'button',
    { type: 'button', onclick, ariaPressed: ariaPressed?.toString() ?? null },
    label,
  );
}

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** Shows a message at the top of the page, until it is dismissed or replaced. */
export function notify(message: string, ...actions: Child[]): void {
  const notice = byId('notice');
  fill(
    notice,
    h('span', {}, message),
    actions,
    button('Dismiss', () => fill(notice)),
  );
}

export function download(name: string, content: string | Blob, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Replaces an element's content, and keeps the keyboard's place in it, by `id`. */
export function refill(element: HTMLElement, ...children: Child[]): HTMLElement {
  const focused = document.activeElement;
  const hadFocus = element.contains(focused);
  fill(element, children);
  if (!hadFocus) return element;
  const successor =
    document.getElementById(focused!.id) ?? element.closest<HTMLElement>('[tabindex]');
  successor?.focus({ preventScroll: true });
  return element;
}

/** Shows content that is up to date. What is there already stays, and keeps the keyboard's place. */
export function showIn(element: HTMLElement, ...content: Child[]): void {
  const isShown = content.length === 1 && content[0] === element.firstChild;
  if (!isShown) refill(element, content);
  element.classList.remove('stale');
}
