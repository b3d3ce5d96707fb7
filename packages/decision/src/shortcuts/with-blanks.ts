// A case with blanks, one decision at a time. The part that only tests cells goes as it would with no sum
// beside it. Any other decision that mentions no blank is made as in a complete case. Only what is left
// takes a solver.
import type { Core } from '../evaluation/core.js';
import type { Decider } from '../evaluation/decider.js';
import type { Inputs, Valuation } from '../evaluation/valuation.js';
import type { Verdict } from '../evaluation/verdict.js';
import type { Program } from '../program/program.js';
import type { Decision } from '../program/statements.js';
import type { Classes } from './classes.js';
import { keying, Memory, remembering } from './memory.js';
import type { Key } from './memory.js';
import type { Planner } from './plans.js';
import type { TestedPart } from './tested-part.js';
import { threeValued } from './three-valued.js';

/** A decision outside the part that only tests cells. */
class Remaining {
  readonly #mentions: readonly number[];
  /** The summed inputs that it rests on. */
  readonly #summed: readonly number[];
  readonly #solved: Memory<Verdict>;

  constructor(
    readonly planner: Planner,
    program: Program,
    earlier: readonly (Remaining | undefined)[],
  ) {
    const { requirements, defaults, needs } = planner.decision;
    const named = [...requirements, ...defaults].flatMap(({ mentions }) => mentions);
    this.#mentions = [...new Set(named)].filter((variable) => variable !== planner.decision.index);
    const own = this.#mentions.filter((variable) => program.inputs[variable]?.isSummed);
    this.#summed = [
      ...new Set([
        ...own,
        ...needs.flatMap((need) => (earlier[need] ? earlier[need].#summed : [])),
      ]),
    ];
    this.#solved = new Memory(program.decisions.length);
  }

  mentionsNoBlank({ outcomes }: Valuation): boolean {
    for (const variable of this.#mentions) if (outcomes[variable] === 'missing') return false;
    return true;
  }

  /** Its verdict turns only on the classes of the inputs, and on the numbers that it rests on. */
  recalled(classes: Key, { numbers }: Inputs, solve: () => Verdict): Verdict {
    let key = classes;
    for (const input of this.#summed) if (numbers[input]) key = `${key} ${numbers[input].key}`;
    const known = this.#solved.get(key);
    if (known) return known;
    const verdict = solve();
    this.#solved.set(key, verdict);
    return verdict;
  }
}

/** @param planners - One for each decision. */
export function withBlanks(
  decider: Decider,
  core: Core,
  classes: readonly Classes[],
  part: TestedPart,
  planners: readonly Planner[],
): Decider {
  const { program } = core;
  const placeOf = ({ index }: Decision): number => index - program.inputs.length;
  const ofPart: Decider = (given, deadline) => {
    const settled = decider(given, deadline);
    if (settled.broken) return settled;
    return {
      verdicts: part.decisions.map((one) => settled.verdicts[placeOf(one)]!),
      broken: undefined,
    };
  };
  const tested = remembering(
    threeValued(ofPart, core, classes, part),
    classes,
    part.decisions.length,
  );
  const tiedInputs = [...new Set(part.tied.flatMap(({ mentions }) => mentions))];
  const keyOf = keying(classes);
  const inPart = new Set(part.decisions);
  /** By variable. */
  const remaining: (Remaining | undefined)[] = program.variables.map(() => undefined);
  for (const planner of planners) {
    if (!inPart.has(planner.decision))
      remaining[planner.decision.index] = new Remaining(planner, program, remaining);
  }

  return (given, deadline) => {
    if (tiedInputs.some((input) => given.cells[input] === 'missing'))
      return decider(given, deadline);
    const valuation = core.open(given);
    if (!part.tied.every(({ holds }) => holds(valuation.outcomes))) return decider(given, deadline);
    const ofTests = tested(given, deadline);
    if (ofTests.broken) return ofTests;

    let solved: readonly Verdict[] | undefined;
    const verdicts: Verdict[] = [];
    let taken = 0;
    for (const decision of program.decisions) {
      const own = remaining[decision.index];
      let verdict: Verdict;
      if (!own) {
        verdict = ofTests.verdicts[taken]!;
        taken++;
      } else if (own.mentionsNoBlank(valuation))
        verdict = own.planner.verdictIn(valuation, deadline);
      else {
        verdict = own.recalled(keyOf(given.cells), given, () => {
          solved ??= decider(given, deadline).verdicts!;
          return solved[placeOf(decision)]!;
        });
      }
      core.enter(decision, verdict, valuation);
      verdicts.push(verdict);
    }
    return { verdicts, broken: undefined };
  };
}
