import { closuresOf } from '@klm/editing';
import { CLOSURES } from '@klm/ranking';
import type { ClosureName, KnowledgeBase } from '@klm/ranking';

/** What `--closure` lists. */
export type ClosureList = readonly (ClosureName | 'all')[];

/** The closures to answer under. For an ontology, `all` has only those that are built for it. */
export function closuresFor(base: KnowledgeBase, listed: ClosureList | undefined): ClosureName[] {
  if (!listed) return [base.closure ?? 'rational'];
  const built = closuresOf(base.ontology ? 'ontology' : 'base');
  const all = CLOSURES.filter((closure) => built.includes(closure));
  return [...new Set(listed.flatMap((name) => (name === 'all' ? all : name)))];
}
