// The default that lets one side of a conflict win, and changes no case outside that conflict.
//
// Each of its alternatives joins an alternative of the winner with one of each loser, so it is
// narrower than they are. Where that would also upset other cases, it gets conditions on the inputs.
import type { Literal } from '@klm/sat';
import { isWithin, passesAll, type Test } from '../evaluation/conditions.js';
import type { Found } from '../circuit/terms.js';
import type { Program } from '../program/program.js';
import { consequentOf, type Decision, type Default, type Rule } from '../program/statements.js';
import { complement } from '../domains/cells.js';
import { NotSettled } from '../circuit/unsettled.js';
import { asFound, conditionOf as limitsFor, gatesOf } from './condition.js';
import type { Prover } from './prover.js';
import { sumFacets } from './sum-facets.js';

/** A longer line is no help to a reader. */
const MAX_ALTERNATIVES = 16;

/** A test, and how it is written. */
interface Clause {
  readonly test: Test;
  readonly text: string;
}

interface Alternative extends Rule {
  readonly clauses: readonly Clause[];
}

export type NarrowerLine =
  | { readonly kind: 'found'; readonly text: string }
  | { readonly kind: 'same condition' | 'by numbers' | 'too long' };

function clausesOf(program: Program, { conjunction }: Rule): Clause[] {
  return conjunction.map(([atom, holds]) => {
    const denial = atom.includes(' ') ? `!(${atom})` : `!${atom}`;
    return { test: program.testOf(atom, holds), text: holds ? atom : denial };
  });
}

/** Some clauses as a condition, without those that another of them implies. */
function conditionOf(clauses: readonly Clause[]): string {
  const isSpare = ({ test }: Clause, at: number): boolean =>
    clauses.some((other, place) => (other.test === test ? place < at : isWithin(other.test, test)));
  const needed = clauses.filter((clause, at) => !isSpare(clause, at));
  return needed.map(({ text }) => text).join(' && ') || 'true';
}

export function alternativeText(program: Program, rule: Rule): string {
  return conditionOf(clausesOf(program, rule));
}

export class Narrowing {
  readonly #found: Alternative[] = [];
  /** That the winner and all the losers stand, with nothing to settle it. */
  readonly #fight: Literal;
  /** That a further rule with the winner's value changes nothing, or only settles that fight. */
  readonly #harmless: Literal;

  constructor(
    private readonly prover: Prover,
    private readonly decision: Decision,
    private readonly winner: Default,
    private readonly losers: readonly Default[],
  ) {
    const { circuit, logic } = prover;
    const gates = circuit.of(decision);
    const { defaultConflict, open } = gates;
    const standing = [winner, ...losers].map(({ rules }) => circuit.stands(decision, rules));
    this.#fight = logic.and([defaultConflict, ...standing]);
    this.#harmless = logic.or([
      this.#fight,
      -open,
      -gates.leaves(winner.value),
      gates.gives(winner.value),
    ]);
  }

  line(): NarrowerLine {
    const { logic, space } = this.prover;
    for (let open = this.#unsettled(); logic.mayHold([open]); open = this.#unsettled()) {
      if (this.#found.length === MAX_ALTERNATIVES) return { kind: 'too long' };
      const alternative = this.#settling(space.plainest([open]));
      if (!alternative) return { kind: 'same condition' };
      this.#found.push(alternative);
    }
    if (this.#mayMakeGap()) return { kind: 'by numbers' };
    const { decision, winner } = this;
    const condition = this.#found.map(({ clauses }) => conditionOf(clauses)).join(' || ');
    const text = `${condition} |~ ${consequentOf(decision, winner)}`;
    return { kind: 'found', text };
  }

  /** Whether the new line may be left open, or hide a line with no value, in a case outside the fight. */
  #mayMakeGap(): boolean {
    const { circuit, logic, core } = this.prover;
    const { program } = core;
    const { open, named } = circuit.of(this.decision);
    const holds = logic.or(this.#found.map((one) => circuit.holds(one)));
    const denial = ({ variable, cells }: Test): Literal =>
      circuit.values.test(
        program.test(variable, complement(cells, program.domains[variable]!.size)),
      );
    if (named.length === 0) return false;
    const fails = logic.and(this.#found.map(({ tests }) => logic.or(tests.map(denial))));
    const hasGap = logic.or(named.map(({ gate }) => gate));
    return (
      logic.mayHold([open, -holds, -fails]) ||
      (this.decision.kind === 'amount' && logic.mayHold([hasGap, holds]))
    );
  }

  #overrides(rule: Rule, other: Rule): boolean {
    const { core, deadline } = this.prover;
    return core.rulebookOf(this.decision).overrides(rule, other, deadline);
  }

  /** That the fight takes place, and a loser would still stand beside the alternatives so far. */
  #unsettled(): Literal {
    const { circuit, logic } = this.prover;
    const survives = (loser: Rule): Literal => {
      const beating = this.#found.filter((rule) => this.#overrides(rule, loser));
      const unbeaten = beating.map((rule) => -circuit.holds(rule));
      return logic.and([circuit.stands(this.decision, [loser]), ...unbeaten]);
    };
    const live = new Set(this.prover.rivals.live(this.decision));
    const rules = this.losers.flatMap((loser) => loser.rules.filter((rule) => live.has(rule)));
    return logic.and([this.#fight, logic.or(rules.map(survives))]);
  }

  /** An alternative that overrides losers in one case of the fight, unless none can be narrower. */
  #settling(found: Found): Alternative | undefined {
    const { circuit, logic, core, deadline, space } = this.prover;
    const run = core.runInFull(found, deadline);
    const { standing } = run.of(this.decision);
    const applying = this.#found.filter(({ tests }) => passesAll(tests, run.valuation.outcomes));
    const isUnbeaten = (rule: Rule): boolean => !applying.some((one) => this.#overrides(one, rule));
    const fighting = ({ rules }: Default): Rule => {
      const own = rules.filter((rule) => standing.includes(rule));
      return own.find(isUnbeaten) ?? own[0]!;
    };
    const losers = this.losers.map(fighting);
    const joined = [fighting(this.winner), ...losers].sort((a, b) => a.source.line - b.source.line);
    const plain = this.#alternative(joined.flatMap((rule) => clausesOf(core.program, rule)));
    if (!losers.every((loser) => this.#overrides(plain, loser))) return undefined;
    if (!this.#upsetsOthers(plain)) return plain;
    const facets = [...space.facetsOf(found), ...sumFacets(circuit, () => run.valuation)];
    const given = [circuit.holds(plain)];
    if (logic.mayHold([-this.#harmless, ...given, ...gatesOf(asFound(facets))]))
      throw new NotSettled();
    const limits = [...limitsFor(logic, facets, this.#harmless, given)].map(([facet, range]) => ({
      test: core.program.test(facet.variable!, range),
      text: facet.describe(range),
    }));
    return this.#alternative([...plain.clauses, ...limits]);
  }

  #alternative(clauses: readonly Clause[]): Alternative {
    const tests = this.prover.core.program.merged(clauses.map(({ test }) => test));
    const { source, place, value } = this.winner;
    return { source, index: -1, place, value, conjunction: [], tests, clauses };
  }

  /** A case also keeps its value where a rule that gives that value overrides the new one. */
  #upsetsOthers(added: Rule): boolean {
    const { circuit, logic, rivals, deadline } = this.prover;
    const gates = circuit.of(this.decision);
    const kept = rivals
      .overriding(added, this.decision, deadline)
      .map((rule) => logic.and([gates.stands(rule), gates.gives(rule.value)]));
    return logic.mayHold([circuit.holds(added), -this.#harmless, -logic.or(kept)]);
  }
}
