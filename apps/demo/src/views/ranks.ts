import type { Reason } from '@klm/justification';
import { h, type Child } from '../dom.js';
import type { Ranks } from '../protocol.js';
import { card, note, paged, rankName, statements, type Light } from './parts.js';
import { reasonCard } from './reasons.js';

export function ranksView(
  { ranks, infinite, reasons, rank: queryRank }: Ranks,
  light: Light,
): Child {
  const lost = ranks.map((): Reason[] => []);
  for (const reason of reasons) lost[reason.rank]!.push(reason);
  const layer = (rank: number | null): Node => {
    const kept = rank === null ? infinite : ranks[rank]!;
    const title = rankName(rank) + (rank === queryRank ? ': the rank of the query' : '');
    return h(
      'div',
      {},
      (kept.length > 0 || rank === null) &&
        card(light, '', title, kept, kept.length > 0 ? statements(kept) : note('Empty.')),
      rank !== null && paged(h('div'), lost[rank]!, (reason) => reasonCard(light, reason), 3),
    );
  };
  return [
    note('The most general defaults lie at the bottom. An exceptional case gives them up first.'),
    paged(h('div', { className: 'stack' }), [null, ...[...ranks.keys()].reverse()], layer, 20),
  ];
}
