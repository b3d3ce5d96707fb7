import { byId, fill, h } from './dom.js';

const idOf = (tab: string): string => `tab-${tab.replace(' ', '-')}`;

/** A tab list, with the arrow keys that its role promises. */
export class Tabs<Tab extends string> {
  current: Tab;
  readonly #buttons: HTMLButtonElement[];

  constructor(
    private readonly tabs: readonly Tab[],
    private readonly onSelect: () => void,
  ) {
    this.current = tabs[0]!;
    this.#buttons = tabs.map((tab, index) => {
      const onkeydown = (event: KeyboardEvent): void => {
        const target = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.select(tabs.at(target % tabs.length)!);
      };
      const label = tab[0]!.toUpperCase() + tab.slice(1);
      return h(
        'button',
        { id: idOf(tab), role: 'tab', onkeydown, onclick: () => this.select(tab) },
        label,
      );
    });
  }

  /** Puts these tabs on the page, in place of any others. */
  mount(): void {
    if (!this.#buttons[0]!.isConnected) fill(byId('tabs'), this.#buttons);
    this.#mark();
  }

  select(tab: Tab): void {
    this.current = tab;
    this.#mark();
    byId(idOf(tab)).focus();
    this.onSelect();
  }

  #mark(): void {
    this.#buttons.forEach((button, index) => {
      const selected = this.tabs[index] === this.current;
      button.ariaSelected = String(selected);
      button.tabIndex = selected ? 0 : -1;
    });
    byId('view').setAttribute('aria-labelledby', idOf(this.current));
  }
}
