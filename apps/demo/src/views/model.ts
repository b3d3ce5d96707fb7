import type { Representation } from '@klm/models';
import { button, h, type Child } from '../dom.js';
import type { Formulas, Worlds } from '../protocol.js';
import { note, plural, rankName, scrolling } from './parts.js';

const LABELS: readonly (readonly [Representation, string])[] = [
  ['worlds', 'Worlds'],
  ['formulas', 'Formulas'],
  ['cumulative', 'Cumulative'],
];

export function representationSwitch(
  chosen: Representation,
  onChoose: (next: Representation) => void,
): Child {
  const buttons = LABELS.map(([value, label]) =>
    Object.assign(
      button(label, () => onChoose(value), value === chosen),
      { id: `as-${value}` },
    ),
  );
  return h('div', { className: 'bar' }, buttons);
}

export function worldsView({ atoms, ranks, typicalCount }: Worlds): Child {
  const group = ({ rank, count, worlds }: Worlds['ranks'][number]): Child => {
    const rows = worlds.map(({ values, typical }) =>
      h(
        'tr',
        { className: typical ? 'lit' : '' },
        h('td', {}, typical && '★'),
        values.map((value) =>
          h('td', value ? {} : { className: 'faint' }, value ? h('b', {}, 'T') : 'f'),
        ),
      ),
    );
    if (count > worlds.length || count === 0) {
      const text =
        count === 0 ? 'none' : `and ${(count - worlds.length).toLocaleString('en')} more`;
      rows.push(h('tr', {}, h('td', { colSpan: atoms.length + 1, className: 'faint' }, text)));
    }
    const size = h('span', { className: 'faint' }, h('br'), plural(count, 'world'));
    rows[0]!.prepend(
      h(
        'th',
        { scope: 'rowgroup', rowSpan: rows.length },
        rank === null ? '∞' : String(rank),
        size,
      ),
    );
    return h('tbody', {}, rows);
  };
  const header = ['Rank', '★', ...atoms].map((name) => h('th', { scope: 'col' }, name));
  return [
    note(
      'The most typical worlds come first, and impossible ones last.',
      typicalCount === 0 && ' The antecedent has no possible world.',
      !!typicalCount && ` ★ marks the antecedent's most typical: ${plural(typicalCount, 'world')}.`,
    ),
    scrolling(
      'Worlds by rank',
      h('table', { className: 'worlds' }, h('thead', {}, h('tr', {}, header)), ranks.map(group)),
    ),
  ];
}

export function formulasView({ ranks, omitted }: Formulas, representation: Representation): Child {
  return [
    note(
      representation === 'cumulative'
        ? 'Each formula is true in the worlds of its rank and of all ranks below.'
        : 'Each formula is true in exactly the worlds of its rank, and names the formulas below it.',
      omitted > 0 && ` The highest ${plural(omitted, 'finite rank')} are left out.`,
    ),
    ranks.map(({ rank, text }) =>
      h('div', { className: 'card' }, h('h3', {}, rankName(rank)), h('code', {}, text)),
    ),
  ];
}
