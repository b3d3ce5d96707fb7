// The parts of a statement, seen through the names of conditions.
import { Fault, type Span } from '../text/source-text.js';
import { implies, type Formula } from '../formulas/formula.js';
import type { Atoms } from './atoms.js';

/** Definitions that use each other twice over could otherwise double the parts with each line. */
const MAX_UNFOLDED = 10_000;

export function unfolded(formula: Formula, atoms: Atoms): Formula {
  for (let inner = atoms.definedBy(formula); inner; inner = atoms.definedBy(formula))
    formula = inner;
  return formula;
}

/** Each conjunct, with each definition put in once. */
export function conjunctsIn(whole: Formula, atoms: Atoms, seen = new Set<Formula>()): Formula[] {
  const formula = unfolded(whole, atoms);
  if (formula.kind !== 'and') return [formula];
  if (seen.has(formula)) return [];
  seen.add(formula);
  return formula.operands.flatMap((operand) => conjunctsIn(operand, atoms, seen));
}

export interface StrictPart {
  /** The outermost first. */
  readonly premises: readonly Formula[];
  readonly conclusion: Formula;
  readonly formula: Formula;
}

/** `B && C` and `A => B && C` are one statement for each part. */
export function partsOf(whole: Formula, atoms: Atoms, span: Span): StrictPart[] {
  let unfoldings = 0;
  function partsUnder(premises: readonly Formula[], rest: Formula): StrictPart[] {
    if (premises.length > 1 && atoms.derived.size > 0) unfoldings++;
    if (unfoldings > MAX_UNFOLDED) {
      const limit = `the limit of ${MAX_UNFOLDED.toLocaleString('en')} parts`;
      throw new Fault(span, `With its definitions put in, this line is past ${limit}.`, 'limit');
    }
    return conjunctsIn(rest, atoms).flatMap((conclusion) => {
      if (conclusion.kind === 'implies')
        return partsUnder([...premises, conclusion.premise], conclusion.conclusion);
      const formula = premises.reduceRight((inner, premise) => implies(premise, inner), conclusion);
      return { premises, conclusion, formula };
    });
  }
  return partsUnder([], whole);
}
