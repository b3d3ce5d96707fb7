import { h, type Child } from '../dom.js';
import type { Ranks } from '../protocol.js';
import { card, note, paged, rankName, statements, type Light } from './parts.js';
import { setAsideCard } from './reasons.js';

export function ranksView(
  { ranks, infinite, setAside, rank: queryRank }: Ranks,
  light: Light,
): Child {
  // What one conflict sets aside is shown once, at the highest of its ranks.
  const lostAt = (rank: number | null): Ranks['setAside'] =>
    setAside.filter(({ to }) => to === rank);
  const layer = (rank: number | null): Node => {
    const kept = rank === null ? infinite : ranks[rank]!;
    const title = rankName(rank) + (rank === queryRank ? ': the rank of the query' : '');
    return h(
      'div',
      {},
      (kept.length > 0 || rank === null) &&
        card(light, '', title, kept, kept.length > 0 ? statements(kept) : note('Empty.')),
      paged(h('div'), lostAt(rank), (one) => setAsideCard(light, one), 3),
    );
  };
  const tops = new Set(setAside.map(({ to }) => to));
  const shown = [...ranks.keys()].filter((rank) => ranks[rank]!.length > 0 || tops.has(rank));
  return [
    note('The most general defaults lie at the bottom. An exceptional case gives them up first.'),
    paged(h('div', { className: 'stack' }), [null, ...shown.reverse()], layer, 20),
  ];
}
