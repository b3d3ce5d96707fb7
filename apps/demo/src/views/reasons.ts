import type { ClosureName, CostedWorld, ExplainedBase, Explanation } from '@klm/justification';
import type { Impact, Reason, World } from '@klm/justification';
import { button, h, type Child } from '../dom.js';
import { card, note, paged, plural, statements, type Light } from './parts.js';

/** What was given up from one rank, and the conflict that forced it. */
export function reasonCard(light: Light, { rank, discarded, conflict }: Reason): HTMLElement {
  return card(
    light,
    'aside',
    `Set aside from rank ${rank}`,
    discarded,
    statements(discarded, true),
    note(
      conflict.length > 0
        ? 'The case is exceptional, because these together rule it out:'
        : 'The case contradicts itself.',
    ),
    statements(conflict),
  );
}

function facts(world: World): Child {
  const entries = Object.entries(world).sort((a, b) => Number(b[1]) - Number(a[1]));
  const fact = ([atom, value]: [string, boolean]): Node =>
    h('code', { className: value ? 'yes' : 'no' }, value ? atom : `!${atom}`);
  return paged(h('div', { className: 'facts' }), entries, fact, 30);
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
  explanation: Explanation<ClosureName>,
  english: string,
  light: Light,
  onMore: () => void,
): Child {
  const { bases, blocked, counterexample, remaining, complete } = explanation;
  const base = ({ justifications, reasons }: ExplainedBase, index: number): Child => [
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
    explanation.rank !== null && paged(h('div'), reasons, (reason) => reasonCard(light, reason), 3),
  ];
  const more = Object.assign(button('Find more justifications', onMore), { id: 'more' });
  return [
    explanation.vacuous && h('p', {}, 'This holds only because the case is impossible.'),
    impactCards(explanation, light),
    counterexample &&
      !explanation.cheapest &&
      h(
        'div',
        { className: 'card against' },
        h('h3', {}, 'Counterexample'),
        note('The remaining statements allow a case like this:'),
        facts(counterexample),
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
    !complete && h('div', { className: 'bar' }, more),
    remaining &&
      h(
        'details',
        {},
        h('summary', {}, plural(remaining.length, 'remaining statement')),
        statements(remaining),
      ),
    h(
      'details',
      {},
      h('summary', {}, 'In plain English'),
      h(
        'p',
        { className: 'english' },
        english.length > 20_000 ? `${english.slice(0, 20_000)} …` : english,
      ),
    ),
  ];
}
