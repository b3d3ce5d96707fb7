import type { EmptyClass, Finding } from '@klm/justification';

type Found = Finding | EmptyClass;

const keyOf = ({ conflict }: Found): string => conflict.map(({ index }) => index).join();

/** Leaves out what says again that a class is empty, and the empty classes of a contradiction. */
export function withoutEchoes(findings: readonly Found[]): Found[] {
  const isContradictory = findings.some(({ kind }) => kind === 'contradiction');
  const shown = new Set(findings.filter(({ kind }) => kind === 'empty-class').map(keyOf));
  return findings.filter((finding) => {
    if (finding.kind === 'empty-class') return !isContradictory;
    return finding.kind !== 'impossible-antecedent' || !shown.has(keyOf(finding));
  });
}
