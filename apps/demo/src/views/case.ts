import type { World } from '@klm/justification';
import { button, fill, h, refill, type Child } from '../dom.js';
import type { Case, Labels, Reasons } from '../protocol.js';
import { card, literal, note, paged, statements, type Light } from './parts.js';
import { facts as factList, reasonsView } from './reasons.js';

/** With more atoms than this there is a search field, and lists start with this many. */
const MANY = 24;

export interface CaseEvents {
  onFacts(facts: World): void;
  onExplain(): void;
}

const valueIn = (world: World, atom: string): boolean | undefined =>
  Object.hasOwn(world, atom) ? world[atom] : undefined;

/** Facts to set, and what follows from them. It lasts, so a search and the focus outlive a result. */
export class CaseView {
  /** The atom whose conclusion is explained. */
  explaining: string | undefined;
  readonly #search = h('input', {
    type: 'search',
    id: 'find-atom',
    ariaLabel: 'Find an atom',
    placeholder: 'Find an atom',
  });
  readonly #switches = h('div');
  readonly #outcome = h('div', { id: 'outcome' });
  readonly #why = h('div', { id: 'why', tabIndex: -1 });
  #atoms: readonly string[] = [];
  #labels: Labels = new Map();
  #facts: World = {};
  #case: Case | undefined;
  /** The facts that the outcome on show is for. */
  #shownFor: World | undefined;

  readonly content = h(
    'div',
    {},
    note('Click an atom to make it true, false, or unknown again.'),
    h(
      'div',
      { className: 'bar' },
      this.#search,
      button('Clear the facts', () => this.#set({})),
    ),
    this.#switches,
    this.#outcome,
    this.#why,
  );

  constructor(
    private readonly light: Light,
    private readonly events: CaseEvents,
  ) {
    this.#search.oninput = (): void => {
      this.#showSwitches();
      this.#showOutcome();
    };
  }

  /** Marks what is shown as out of date, because the base or the facts have changed. */
  expect(facts: World): void {
    this.#facts = facts;
    this.#shownFor = undefined;
    this.#outcome.classList.add('stale');
    fill(this.#why);
  }

  showAtoms(atoms: readonly string[], labels: Labels): void {
    this.#labels = labels;
    if (atoms.join() === this.#atoms.join()) return this.#markSwitches();
    this.#atoms = atoms;
    this.#case = undefined;
    fill(this.#outcome);
    this.#search.hidden = atoms.length <= MANY;
    if (this.#search.hidden) this.#search.value = '';
    this.#showSwitches();
  }

  show(report: Case): void {
    if (this.#shownFor === this.#facts) return;
    this.#case = report;
    this.#shownFor = this.#facts;
    this.#outcome.classList.remove('stale');
    this.#showOutcome();
  }

  explain(atom: string, reasons: Reasons): void {
    const { entailed, whatIf = [] } = reasons.explanation;
    const value = valueIn(this.#case!.conclusions, atom);
    const title =
      value === undefined
        ? `Why ${this.#called(atom)} is open`
        : `Why ${literal(atom, value, this.#labels)}`;
    const turning = (fact: { atom: string; value: boolean }): Node =>
      button(literal(fact.atom, fact.value, this.#labels), () =>
        this.#set({ ...this.#facts, [fact.atom]: fact.value }),
      );
    // The atom itself would settle the matter, which is no news.
    const others = whatIf.filter((fact) => fact.atom !== atom);
    const effect = entailed ? 'would take this away' : `would make ${this.#called(atom)} follow`;
    const change = [
      note(
        others.length > 0
          ? `Each of these further facts ${effect}:`
          : `No one further fact ${effect}.`,
      ),
      paged(h('div', { className: 'chips' }), others, turning, MANY),
    ];
    refill(
      this.#why,
      h('h3', {}, title),
      card(this.light, '', 'What would change it', [], change),
      reasonsView(reasons, this.light),
    );
    if (document.activeElement?.id === `conclusion-${atom}`) {
      this.#why.firstElementChild!.scrollIntoView({ block: 'nearest' });
    }
  }

  #called(atom: string): string {
    return this.#labels.get(atom) ?? atom;
  }

  #set(facts: World): void {
    this.expect(facts);
    this.#markSwitches();
    this.events.onFacts(facts);
  }

  #found(atoms: readonly string[]): string[] {
    const wanted = this.#search.value.trim().normalize('NFC').toLowerCase();
    const found = atoms.filter((atom) =>
      `${atom} ${this.#called(atom)}`.toLowerCase().includes(wanted),
    );
    const isExact = (atom: string): boolean => atom.toLowerCase() === wanted;
    return [...found.filter(isExact), ...found.filter((atom) => !isExact(atom))];
  }

  /** Takes an atom from unknown to true, to false, and back. */
  #turn(atom: string): void {
    const value = valueIn(this.#facts, atom);
    const others = Object.entries(this.#facts).filter(([other]) => other !== atom);
    this.#set(Object.fromEntries(value === false ? others : [...others, [atom, !value]]));
  }

  #mark(element: HTMLButtonElement): HTMLButtonElement {
    const atom = element.value;
    const value = valueIn(this.#facts, atom);
    element.ariaLabel = `${this.#called(atom)}: ${value ?? 'unknown'}`;
    element.dataset.value = String(value ?? 'unknown');
    return fill(element, value !== undefined && (value ? '✓ ' : '✗ '), this.#called(atom));
  }

  #markSwitches(): void {
    for (const element of this.#switches.querySelectorAll<HTMLButtonElement>('[data-value]')) {
      this.#mark(element);
    }
  }

  #showSwitches(): void {
    const found = this.#found(this.#atoms);
    const switchOf = (atom: string): Node =>
      this.#mark(
        Object.assign(
          button('', () => this.#turn(atom)),
          { id: `fact-${atom}`, value: atom },
        ),
      );
    const group = h('div', { className: 'chips', role: 'group', ariaLabel: 'Facts' });
    refill(
      this.#switches,
      found.length > 0 ? paged(group, found, switchOf, MANY) : note('No atom matches.'),
    );
  }

  #showOutcome(): void {
    if (!this.#case) return;
    const { unknown, collision } = this.#case;
    const remove = ([atom, value]: [string, boolean]): Node => {
      const rest = Object.entries(this.#facts).filter(([other]) => other !== atom);
      const element = button(`${literal(atom, value, this.#labels)} ×`, () =>
        this.#set(Object.fromEntries(rest)),
      );
      return Object.assign(element, {
        ariaLabel: `Remove the fact ${literal(atom, value, this.#labels)}`,
      });
    };
    const given = Object.entries(this.#facts);
    refill(
      this.#outcome,
      given.length > 0 &&
        this.#row('Given', paged(h('div', { className: 'chips' }), given, remove, MANY)),
      unknown.length > 0 &&
        note(`Left out, because the base never mentions them: ${unknown.join(', ')}.`),
      collision ? this.#collision(collision) : this.#conclusions(this.#case),
    );
  }

  #row(title: string, content: Child): Node {
    const properties = { className: 'verdicts', role: 'group', ariaLabel: title };
    return h('div', properties, h('h3', {}, title), h('div', {}, content));
  }

  #collision({ facts, statements: lines }: NonNullable<Case['collision']>): Child {
    const hasFacts = Object.keys(facts).length > 0;
    return card(
      this.light,
      'against',
      hasFacts ? 'These facts cannot all hold' : 'The base contradicts itself',
      lines,
      factList(facts, undefined, this.#labels),
      note('Nothing is concluded. These statements rule the case out:'),
      statements(lines),
    );
  }

  #conclusions({ conclusions, certain }: Case): Child {
    const atoms = this.#atoms;
    const isCertain = new Set(certain);
    // A search only brings its matches to the front here, so that no conclusion seems to be missing.
    const ordered = [...new Set([...this.#found(atoms), ...atoms])];
    const rest = ordered.filter((atom) => valueIn(this.#facts, atom) === undefined);
    const settled = [true, false].flatMap((value) =>
      rest.filter((atom) => valueIn(conclusions, atom) === value),
    );
    const groups = {
      Certain: settled.filter((atom) => isCertain.has(atom)),
      Typical: settled.filter((atom) => !isCertain.has(atom)),
      Open: rest.filter((atom) => valueIn(conclusions, atom) === undefined),
    };
    const chip = (atom: string): Node => {
      const value = valueIn(conclusions, atom);
      const element = button(
        literal(atom, value ?? true, this.#labels),
        () => this.#choose(atom),
        atom === this.explaining,
      );
      element.id = `conclusion-${atom}`;
      if (value !== undefined) element.className = value ? 'yes' : 'no';
      return element;
    };
    const rows = Object.entries(groups).filter(([, members]) => members.length > 0);
    return [
      rows.map(([title, members]) =>
        this.#row(title, paged(h('div', { className: 'chips' }), members, chip, MANY)),
      ),
      rows.length > 0 && note('Click one to see why, and what would change it.'),
    ];
  }

  #choose(atom: string): void {
    this.explaining = atom;
    for (const element of this.#outcome.querySelectorAll('[aria-pressed]')) {
      element.ariaPressed = String(element.id === `conclusion-${atom}`);
    }
    fill(this.#why, note('Working…'));
    this.events.onExplain();
  }
}
