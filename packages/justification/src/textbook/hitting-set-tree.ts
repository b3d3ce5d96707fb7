import type { Prover } from '@klm/ranking/internal';
import type { Formula, Statement } from '@klm/syntax';
import { single, type Statements } from './single.js';
import type { Step } from './step.js';

/** A node of the hitting-set tree. It stands for the base without the statements on its path. */
export interface HittingSetNode {
  /** The index of its parent among the nodes, or `null` for the root. */
  readonly parent: number | null;
  /** The statement that the edge from its parent removes, or `null` for the root. */
  readonly removed: Statement | null;
  /** A justification that avoids the path, or `null` if there is none. */
  readonly justification: readonly Statement[] | null;
  /** Whether an earlier node had found that justification. */
  readonly reused: boolean;
}

/** The justifications of an entailment, and the tree that found them. */
export interface HittingSetTree {
  /** The justifications, in the order found. */
  readonly justifications: readonly (readonly Statement[])[];
  /** The nodes, breadth first from the root. */
  readonly nodes: readonly HittingSetNode[];
  /** False if the search stopped at `max`, with more justifications to come. */
  readonly complete: boolean;
}

/** Wang's algorithm 9. */
export function growTree(
  prover: Prover<Step>,
  base: Statements,
  goal: Formula,
  max: number,
): HittingSetTree {
  const position = new Map(base.map((statement, index) => [statement, index]));
  const justifications: Statements[] = [];
  const nodes: HittingSetNode[] = [];
  const explored = new Set<string>();
  const queue: { parent: number | null; path: Statements }[] = [{ parent: null, path: [] }];

  for (const { parent, path } of queue) {
    prover.deadline.at('finding justifications', justifications.length);
    const known = justifications.find((set) => !set.some((s) => path.includes(s)));
    const justification =
      known ??
      single(
        prover,
        base.filter((s) => !path.includes(s)),
        goal,
      );
    if (justification && !known) {
      if (justifications.length === max) return { justifications, nodes, complete: false };
      justifications.push(justification);
    }
    const reused = known !== undefined;
    nodes.push({ parent, removed: path.at(-1) ?? null, justification, reused });
    prover.report({ kind: 'node', removed: path, justification, reused });
    for (const statement of justification ?? []) {
      const longer = [...path, statement];
      const key = longer
        .map((s) => position.get(s)!)
        .sort((a, b) => a - b)
        .join();
      if (!explored.has(key)) queue.push({ parent: nodes.length - 1, path: longer });
      explored.add(key);
    }
  }
  return { justifications, nodes, complete: true };
}
