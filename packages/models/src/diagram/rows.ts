// Lists a diagram lazily: as rows, which are its paths, or as worlds.
import type { World } from '@klm/syntax';
import { FALSE, TRUE, type Node, type Nodes } from './nodes.js';

/** The paths that lead to true, false branches first, each as the value of every level on it. */
export function* pathsOf(nodes: Nodes, root: Node): Generator<Map<number, boolean>> {
  const path: { readonly node: Node; value: boolean }[] = [];
  for (let node = root; ;) {
    for (; node > TRUE; node = nodes.low[node]!) path.push({ node, value: false });
    if (node !== FALSE) yield new Map(path.map((step) => [nodes.level[step.node]!, step.value]));
    while (path.at(-1)?.value) path.pop();
    const turn = path.at(-1);
    if (!turn) return;
    turn.value = true;
    node = nodes.high[turn.node]!;
  }
}

/** Every world that a row stands for. */
export function* worldsOf(row: World, atoms: readonly string[]): Generator<World> {
  const values = new Map(atoms.map((atom) => [atom, Object.hasOwn(row, atom) && row[atom]!]));
  const free = atoms.filter((atom) => !Object.hasOwn(row, atom));
  for (;;) {
    yield Object.fromEntries(values);
    const next = free.findIndex((atom) => !values.get(atom));
    if (next < 0) return;
    for (const atom of free.slice(0, next)) values.set(atom, false);
    values.set(free[next]!, true);
  }
}
