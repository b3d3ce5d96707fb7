import type { ClosureName, CostedWorld, ExplainedBase, Explanation } from '@klm/justification';
import type { Impact, SetAside, StrictTogether, World } from '@klm/justification';
import { button, h, type Child } from '../dom.js';
import type { Labels, Reasons } from '../protocol.js';
import { card, english, literal, note, paged, plural, statements, type Light } from './parts.js';

/** What was given up for one conflict, from however many ranks, and that conflict. */
export function setAsideCard(light: Light, setAside: SetAside): HTMLElement {
  const { from, to, relevant, others, conflict } = setAside;
  const isFolded = others.length > 3;
  const shown = isFolded ? relevant : [...relevant, ...others].sort((a, b) => a.index - b.index);
  const rest = `${plural(others.length, 'statement')} with no bearing on the query`;
  return card(
    light,
    'aside',
    from === to ? `Set aside from rank ${from}` : `Set aside from ranks ${from} to ${to}`,
    [...relevant, ...others],
    shown.length > 0 && statements(shown, true, 4),
    isFolded && h('details', {}, h('summary', {}, rest), statements(others, true)),
    note(
      conflict.length > 0
        ? 'The case is exceptional, because these together rule it out:'
        : 'The case contradicts itself.',
    ),
    statements(conflict),
  );
}

function becameStrictCard(
  light: Light,
  { statements: defaults, conflict }: StrictTogether,
): HTMLElement {
  const why = note(
    'So these bind related individuals too. Their case is impossible, because these rule it out:',
  );
  return card(
    light,
    'aside',
    'Counted as strict',
    defaults,
    statements(defaults),
    why,
    statements(conflict),
  );
}

const tellingFirst = (all: readonly SetAside[]): SetAside[] =>
  all.toSorted((a, b) => Number(b.relevant.length > 0) - Number(a.relevant.length > 0));

/** @param first - The atoms that have a bearing on the query. The others come on request. */
export function facts(
  world: World,
  first: readonly string[] = Object.keys(world),
  labels?: Labels,
): Child {
  const bears = new Set(first);
  const weight = ([atom, value]: [string, boolean]): number =>
    2 * Number(bears.has(atom)) + Number(value);
  const entries = Object.entries(world).sort((a, b) => weight(b) - weight(a));
  const fact = ([atom, value]: [string, boolean]): Node =>
    h('code', { className: value ? 'yes' : 'no' }, literal(atom, value, labels));
  return paged(
    h('div', { className: 'facts' }),
    entries,
    fact,
    Math.max(8, Math.min(30, bears.size)),
  );
}

function priced(impacts: readonly Impact[]): Child {
  return statements(
    impacts.map(({ line, text, impact }) => ({ line, text, note: `impact ${impact}` })),
  );
}

/** The evidence that only c-inference has. */
function impactCards(
  { impacts, cheapest, forcedBy }: Explanation<ClosureName>,
  light: Light,
): Child {
  const costed = (kind: string, title: string, { world, cost, broken }: CostedWorld): Child =>
    card(
      light,
      kind,
      `${title}: cost ${cost}`,
      broken,
      facts(world),
      broken.length > 0 && [note('It breaks:'), priced(broken)],
    );
  return [
    forcedBy &&
      card(
        light,
        'proof',
        'Forced by these defaults',
        forcedBy,
        note('All impacts that accept them accept the query too.'),
        statements(forcedBy),
      ),
    cheapest && [
      costed('against', 'Cheapest counterexample', cheapest.counterexample),
      cheapest.agreeing
        ? costed('', 'Cheapest case that agrees', cheapest.agreeing)
        : note('No possible case agrees.'),
    ],
    impacts &&
      card(
        light,
        '',
        'Impacts',
        impacts,
        note(
          'A case pays for each default that it breaks. These prices accept every default, and not the query.',
        ),
        priced(impacts),
      ),
  ];
}

export function reasonsView(
  { explanation, focus, english: sentences, labels }: Reasons,
  light: Light,
  onMore?: () => void,
): Child {
  const { bases, blocked, counterexample, remaining, complete } = explanation;
  const base = ({ justifications }: ExplainedBase, index: number): Child => [
    bases.length > 1 && h('h3', {}, `Base ${index + 1}${complete ? ` of ${bases.length}` : ''}`),
    justifications.map((set, at) =>
      card(
        light,
        'proof',
        `Justification ${at + 1}`,
        set,
        set.length > 0 ? statements(set) : note('A tautology needs no statement.'),
      ),
    ),
    explanation.rank !== null &&
      paged(h('div'), tellingFirst(focus.setAside[index]!), (one) => setAsideCard(light, one), 3),
  ];
  const more = onMore && Object.assign(button('Find more justifications', onMore), { id: 'more' });
  return [
    english(sentences),
    impactCards(explanation, light),
    counterexample &&
      !explanation.cheapest &&
      h(
        'div',
        { className: 'card against' },
        h('h3', {}, 'Counterexample'),
        note('The remaining statements allow a case like this:'),
        facts(counterexample, focus.atoms, labels),
      ),
    blocked &&
      card(
        light,
        'against',
        'Blocked argument',
        blocked,
        note('These would give a yes, but not all of them remain:'),
        statements(blocked),
      ),
    explanation.blockedGaveUp &&
      note('The search for a blocked argument gave up. There may be one.'),
    bases.map(base),
    paged(h('div'), focus.becameStrict ?? [], (one) => becameStrictCard(light, one), 3),
    !complete && more && h('div', { className: 'bar' }, more),
    remaining &&
      h(
        'details',
        {},
        h('summary', {}, plural(remaining.length, 'remaining statement')),
        statements(remaining),
      ),
  ];
}
