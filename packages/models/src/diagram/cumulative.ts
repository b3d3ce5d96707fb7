import type { Statement } from '@klm/syntax';
import { materialOf } from '@klm/syntax/internal';
import { TABLES, type Algebra } from './algebra.js';
import { FALSE, MAX_NODES, TRUE, type Node } from './nodes.js';

/** Below this many nodes, those that are no longer needed are not worth clearing out. */
const FIRST_CLEARING = 500_000;

/**
 * For each rank of the model, the worlds of that rank and all below: those that satisfy the
 * statements of that rank and all above (Cohen's section 3.3.2). The store keeps nothing else.
 *
 * @param layers - The statements of each rank, with the infinite rank last.
 */
export function cumulativeDiagrams(
  algebra: Algebra,
  layers: readonly (readonly Statement[])[],
  levelOf: (atom: string) => number,
): Node[] {
  const { nodes, deadline } = algebra;
  const fromTop: Node[] = [];
  const parts: Node[] = [];
  let clearAt = FIRST_CLEARING;
  function clearIfDue(): void {
    if (nodes.size < clearAt) return;
    nodes.keepOnly([fromTop, parts]);
    const room = Math.min(nodes.size, (MAX_NODES - nodes.size) / 2);
    clearAt = nodes.size + Math.max(FIRST_CLEARING, room);
  }

  for (const layer of [...layers].reverse()) {
    deadline.at('building the diagram', fromTop.length, layers.length);
    parts.splice(0, Infinity, TRUE);
    for (const statement of layer) {
      parts.push(algebra.compile(materialOf(statement), levelOf));
      clearIfDue();
    }
    const own = algebra.join(TABLES.and, parts, clearIfDue);
    fromTop.push(algebra.apply(TABLES.and, own, fromTop.at(-1) ?? TRUE));
  }
  // The possible worlds that break a default of the highest rank have a rank only if there are any.
  if (fromTop[0] === (fromTop[1] ?? FALSE)) fromTop.shift();
  nodes.keepOnly([fromTop]);
  return fromTop.reverse();
}
