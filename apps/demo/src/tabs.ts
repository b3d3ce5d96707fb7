import { byId, fill, h } from './dom.js';

const TABS = ['reasons', 'case', 'graph', 'closures', 'model', 'textbook'] as const;
export type Tab = (typeof TABS)[number];

/** The tab list, with the arrow keys that its role promises. */
export class Tabs {
  current: Tab = 'reasons';
  readonly #buttons: HTMLButtonElement[];

  constructor(private readonly onSelect: () => void) {
    this.#buttons = TABS.map((tab, index) => {
      const onkeydown = (event: KeyboardEvent): void => {
        const target = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.select(TABS.at(target % TABS.length)!);
      };
      const label = tab[0]!.toUpperCase() + tab.slice(1);
      return h(
        'button',
        { id: `tab-${tab}`, role: 'tab', onkeydown, onclick: () => this.select(tab) },
        label,
      );
    });
    fill(byId('tabs'), this.#buttons);
    this.#mark();
  }

  select(tab: Tab): void {
    this.current = tab;
    this.#mark();
    byId(`tab-${tab}`).focus();
    this.onSelect();
  }

  #mark(): void {
    this.#buttons.forEach((button, index) => {
      const selected = TABS[index] === this.current;
      button.ariaSelected = String(selected);
      button.tabIndex = selected ? 0 : -1;
    });
    byId('view').setAttribute('aria-labelledby', `tab-${this.current}`);
  }
}
