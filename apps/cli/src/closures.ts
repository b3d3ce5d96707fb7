import { CLOSURES, type ClosureName, type KnowledgeBase } from '@klm/ranking';

/** What `--closure` lists. */
export type ClosureList = readonly (ClosureName | 'all')[];

/** The closures to answer under. For an ontology, `all` lacks the one that is not built for it. */
export function closuresFor(base: KnowledgeBase, listed: ClosureList | undefined): ClosureName[] {
  if (!listed) return [base.closure ?? 'rational'];
  const all = CLOSURES.filter((closure) => !base.ontology || closure !== 'preferential');
  return [...new Set(listed.flatMap((name) => (name === 'all' ? all : name)))];
}
