// The default that lets one side of a conflict win, and changes no case outside that conflict.
//
// Each of its alternatives joins an alternative of the winner with one of each loser, so it is
// narrower than they are. Where that would also upset other cases, it gets conditions on the inputs.
import type { Literal } from '@klm/sat';
import { isWithin, passesAll, type Test } from '../conditions.js';
import { saying, type Decision, type Default, type Program, type Rule } from '../program.js';
import type { Cell } from '../types/cells.js';
import type { Prover } from './prover.js';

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
  | { readonly kind: 'same condition' | 'too long' };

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
    const { defaultConflict, open, left, is } = circuit.of(decision);
    const standing = [winner, ...losers].map(({ rules }) => circuit.stands(decision, rules));
    this.#fight = logic.and([defaultConflict, ...standing]);
    this.#harmless = logic.or([this.#fight, -open, -left[winner.value]!, is[winner.value]!]);
  }

  line(): NarrowerLine {
    const { logic, space } = this.prover;
    for (let open = this.#unsettled(); logic.admits([open]); open = this.#unsettled()) {
      if (this.#found.length === MAX_ALTERNATIVES) return { kind: 'too long' };
      const alternative = this.#settling(space.plainest([open]));
      if (!alternative) return { kind: 'same condition' };
      this.#found.push(alternative);
    }
    const { decision, winner } = this;
    const condition = this.#found.map(({ clauses }) => conditionOf(clauses)).join(' || ');
    const text = `${condition} |~ ${saying(decision, decision.domain.valueIn(winner.value))}`;
    return { kind: 'found', text };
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
  #settling(cells: readonly Cell[]): Alternative | undefined {
    const { circuit, core, deadline, space } = this.prover;
    const run = core.run(cells, deadline);
    const { standing } = run.of(this.decision);
    const applying = this.#found.filter(({ tests }) => passesAll(tests, run.filling));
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
    const condition = space.condition(this.#harmless, [circuit.holds(plain)], cells);
    const limits = [...condition].map(([input, range]) => ({
      test: core.program.test(input, range),
      text: space.describe(input, range),
    }));
    return this.#alternative([...plain.clauses, ...limits]);
  }

  #alternative(clauses: readonly Clause[]): Alternative {
    const tests = this.prover.core.program.merged(clauses.map(({ test }) => test));
    const { source, value } = this.winner;
    return { source, value, conjunction: [], tests, clauses };
  }

  /** A case also keeps its value where a rule that gives that value overrides the new one. */
  #upsetsOthers(added: Rule): boolean {
    const { circuit, logic, rivals, deadline } = this.prover;
    const { is } = circuit.of(this.decision);
    const kept = rivals
      .overriding(added, this.decision, deadline)
      .map((rule) => logic.and([circuit.stands(this.decision, [rule]), is[rule.value]!]));
    return logic.admits([circuit.holds(added), -this.#harmless, -logic.or(kept)]);
  }
}
