// Says where the text of an ontology came from, what was left out, and how its axioms are taken.
import { importsSentence, unreadIn } from '@klm/editing';
import { isOwl } from '@klm/syntax';
import { button, byId, h, refill } from '../dom.js';
import type { Child } from '../dom.js';
import { paged, plural } from '../views/parts.js';
import type { Work } from '../work.js';

const NOT_KEPT = 'To choose whether subclass axioms are defaults, open the OWL file again.';

const IMPORTS_SHOWN = 5;

export class OwlBar {
  #shown = '';

  /** @param read - Turns OWL into the text of new work. */
  constructor(private readonly read: (source: string, asDefaults: boolean) => void) {}

  show({ base, owl }: Work): void {
    const isRaw = isOwl(base);
    const { leftOut = [], imports = [] } = unreadIn(base) ?? {};
    const key = JSON.stringify([
      isRaw && base,
      leftOut,
      imports,
      owl?.asDefaults,
      owl?.source?.length,
    ]);
    if (key === this.#shown) return;
    this.#shown = key;
    const axiom = (text: string): Node => h('li', {}, h('code', {}, text.slice(0, 400)));
    refill(
      byId('owl'),
      isRaw && button('Turn this OWL into text', () => this.read(base, false)),
      owl && this.#choice(owl),
      leftOut.length > 0 &&
        h(
          'details',
          {},
          h('summary', {}, `${plural(leftOut.length, 'axiom')} left out`),
          h('p', { className: 'faint' }, 'These are outside the logic that is read.'),
          paged(h('ul', { className: 'left-out' }), leftOut, axiom, 20),
        ),
      imports.length > 0 &&
        h('p', { className: 'problem warning' }, importsSentence(imports, IMPORTS_SHOWN)),
    );
  }

  /** Shows the choice as the work has it again, after a reading that failed. */
  forget(): void {
    this.#shown = '';
  }

  #choice({ source, asDefaults }: NonNullable<Work['owl']>): Child {
    if (source === undefined) return h('p', { className: 'faint' }, NOT_KEPT);
    const box = h('input', { id: 'as-defaults', type: 'checkbox', checked: asDefaults });
    box.onchange = (): void => this.read(source, box.checked);
    return h('label', {}, box, ' Treat subclass axioms as defaults');
  }
}
