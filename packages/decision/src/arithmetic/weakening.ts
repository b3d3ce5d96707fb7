// Rows that cannot hold together often miss by a wide margin. Their clause then need not name the items
// of a score that could not close it, and so refuses many ways to pick the items at once.
import { firstWhere } from '@klm/common';
import type { Deadline } from '@klm/common';
import { shifted } from '@klm/numbers';
import type { Item, Row } from './coordinates.js';
import { problemsOf } from './problems.js';
import { solved } from './solving.js';

/** Fewer have too few ways to be picked for this to pay. */
const MIN_ITEMS = 6;

/** A row that holds however some of its items are picked. */
function without(row: Row, dropped: ReadonlySet<Item>): Row {
  const { items = [] } = row;
  const gone = items.filter((item) => dropped.has(item));
  const form = gone.reduce((sum, { gain }) => shifted(sum, gain), row.form);
  return { ...row, form, items: items.filter((item) => !dropped.has(item)) };
}

/** A conflict without as many of its smallest items as it can spare. */
export function weakened(conflict: readonly Row[], deadline: Deadline): readonly Row[] {
  const items = conflict.flatMap((row) => row.items ?? []).sort((a, b) => a.gain.compare(b.gain));
  if (items.length < MIN_ITEMS) return conflict;
  let best = conflict;
  firstWhere(1, items.length + 1, (count) => {
    const dropped = new Set(items.slice(0, count));
    const rows = conflict.map((row) => without(row, dropped));
    const persists = problemsOf(rows).some((problem) => solved(problem, deadline).kind === 'none');
    if (persists) best = rows;
    return !persists;
  });
  return best;
}
