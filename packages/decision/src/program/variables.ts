// The variables of a rule set, each with its type cut into cells.
import { groupBy } from '@klm/common';
import { materialOf } from '@klm/syntax/internal';
import type { Comparison, Declaration, RuleText } from '@klm/syntax/internal';
import { statedTexts } from './letter-case.js';
import { Reach } from './reach.js';
import type { Variable } from './statements.js';
import { Choices } from '../domains/choices.js';
import type { Domain } from '../domains/domain.js';
import { Scale } from '../domains/scale.js';
import type { Extent } from '../domains/scale.js';
import { YesOrNo } from '../domains/yes-or-no.js';

const ANY_NUMBER: Extent = [-Infinity, Infinity];

/** Field by field: objects that are copied by spreading differ in shape, which slows each case down. */
export function variableOf(
  declaration: Declaration,
  index: number,
  domain: Domain,
  isSummed: boolean,
): Variable {
  const { name, type, values, texts, fallback, longFallback, line, text } = declaration;
  return { name, type, values, texts, fallback, longFallback, line, text, index, domain, isSummed };
}

/** @param stated - The texts that statements compare it with. */
function textDomain(comparisons: readonly Comparison[], stated: readonly string[]): Domain {
  // Only statements tell texts apart by case, so that a new expectation changes no decision.
  const known = new Choices(stated, true);
  const compared = comparisons.flatMap(({ constants }) => constants.map(String));
  const others = compared.filter((text) => known.cellOf(text) === known.plainCell);
  const distinct = groupBy(others, (text) => text.toUpperCase().toLowerCase());
  return new Choices([...stated, ...[...distinct.values()].map(([text]) => text!)], true);
}

export class Variables {
  readonly declared: readonly Variable[];
  /** In the order of the derived names. */
  readonly derivedDomains: readonly Domain[];
  /** By derived name: what tests it, if anything does. */
  readonly testers = new Map<string, 'statement' | 'expectation'>();

  constructor(private readonly text: RuleText) {
    const byName = groupBy(text.comparisons.values(), ({ name }) => name);
    const stated = statedTexts(text);
    const summed = text.parts.length + text.derived.size > 0 ? this.#reach() : new Set<string>();
    this.declared = [...text.inputs, ...text.decisions].map((declaration, index) => {
      const { name, type, values, longFallback } = declaration;
      const comparisons = byName.get(name) ?? [];
      const as = (domain: Domain, isSummed = summed.has(name)): Variable =>
        variableOf(declaration, index, domain, isSummed);
      if (type === 'boolean') return as(new YesOrNo());
      if (type === 'list') return as(new Choices(values));
      if (type === 'text') return as(textDomain(comparisons, [...stated.get(name)!.keys()]));
      if (index >= text.inputs.length) return as(new Scale(type, comparisons, ANY_NUMBER), true);
      const scale = new Scale(type, comparisons);
      return as(scale, summed.has(name) || !scale.hasValues || longFallback !== undefined);
    });
    this.derivedDomains = [...text.derived.values()].map((derived) => {
      if (derived.kind === 'condition') return new YesOrNo();
      const extent: Extent = derived.sum.terms.length > 0 ? ANY_NUMBER : [0, 0];
      return new Scale(derived.isWhole ? 'integer' : 'number', byName.get(derived.name)!, extent);
    });
  }

  /** Notes what tests each derived name, and gives the names in sums that are worked out. */
  #reach(): Set<string> {
    const { constraints, decisions, expectations, comparisons } = this.text;
    const reach = new Reach(this.text);
    const note = (tester: 'statement' | 'expectation', atoms: readonly string[]): void => {
      for (const { name } of atoms.map((atom) => comparisons.get(atom)!))
        if (!this.testers.has(name)) this.testers.set(name, tester);
    };
    for (const { formula, assignment } of [
      ...constraints,
      ...decisions.flatMap(({ strict }) => strict),
    ])
      note('statement', reach.newAtomsOf(assignment?.when ?? formula, assignment?.amount.sum));
    for (const { antecedent, value } of decisions.flatMap(({ defaults }) => defaults))
      note(
        'statement',
        reach.newAtomsOf(antecedent, typeof value === 'object' ? value.sum : undefined),
      );
    for (const { query } of expectations) note('expectation', reach.newAtomsOf(materialOf(query)));
    return new Set([...reach.parts].flatMap((part) => (part.kind === 'name' ? part.name : [])));
  }
}
