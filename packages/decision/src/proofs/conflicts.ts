// Each minimal set of lines that fight in some case. The solver chooses lines along with the case,
// and may never again choose all of a set that has been found.
import type { Literal } from '@klm/sat';
import { shrink } from '@klm/sat/internal';
import type { Line } from '@klm/syntax';
import { addTo } from '@klm/syntax/internal/collections';
import { capitalised } from '@klm/syntax/internal/text';
import type { Run } from '../core.js';
import { FALSE, TRUE } from '../encoding/logic.js';
import { valuesLeft } from '../evaluator.js';
import { inOrder, linesDoing } from '../lines.js';
import { saying, type Decision, type Rule } from '../program.js';
import type { Cell } from '../types/cells.js';
import { when, type Finding } from './finding.js';
import { adviseOn } from './fixes.js';
import type { Prover } from './prover.js';

/** One way for the lines of a decision to fight. */
interface Fight {
  /** That there is such a conflict. */
  readonly occurs: Literal;
  /** By value: each line that can speak for it, or against it, and the gate for that. */
  readonly voices: ReadonlyMap<number, readonly (readonly [Line, Literal])[]>;
  /** The gate for a fight, from those that say of each value whether it has a voice. */
  join(voiced: readonly Literal[]): Literal;
}

function gateOf({ logic }: Prover, fight: Fight, isChosen: (line: Line) => Literal): Literal {
  const voiced = [...fight.voices.values()].map((voices) =>
    logic.or(voices.map(([line, gate]) => logic.and([isChosen(line), gate]))),
  );
  return logic.and([fight.occurs, fight.join(voiced)]);
}

/** Each minimal set, with the gate for the cases in which it fights. */
function* minimalFights(prover: Prover, fight: Fight): Generator<[readonly Line[], Literal]> {
  const { logic } = prover;
  const lines = inOrder(
    [...fight.voices.values()].flatMap((voices) => voices.map(([line]) => line)),
  );
  const chosen = new Map(lines.map((line) => [line, logic.fresh()]));
  const fights = gateOf(prover, fight, (line) => chosen.get(line)!);
  const among = (members: readonly Line[]): Line[] | undefined => {
    const allowed = new Set(members);
    const barred = lines.filter((line) => !allowed.has(line)).map((line) => -chosen.get(line)!);
    return logic.admits([fights, ...barred])
      ? members.filter((line) => logic.holds(chosen.get(line)!))
      : undefined;
  };
  for (let some = among(lines); some; some = among(lines)) {
    const minimal = shrink<Line>(
      {
        test(members) {
          const witness = among(members);
          return witness ? { outcome: 'has', witness } : { outcome: 'lacks' };
        },
      },
      some,
    );
    logic.addClause(minimal.map((line) => -chosen.get(line)!));
    yield [minimal, gateOf(prover, fight, (line) => (minimal.includes(line) ? TRUE : FALSE))];
  }
}

function* betweenStrict(prover: Prover, decision: Decision): Generator<Finding> {
  const { circuit, logic } = prover;
  const occurs = circuit.of(decision).strictConflict;
  if (!logic.admits([occurs])) return;
  const voices = new Map<number, [Line, Literal][]>();
  for (const requirement of decision.requirements) {
    circuit
      .rulesOut(decision, requirement)
      .forEach((gate, value) => addTo(voices, value, [requirement.source, gate]));
  }
  for (const [statements, gate] of minimalFights(prover, {
    occurs,
    voices,
    join: (all) => logic.and(all),
  })) {
    const shows = (run: Run): boolean => {
      const { exclusions } = run.of(decision);
      const own = exclusions.filter(({ requirement }) => statements.includes(requirement.source));
      return valuesLeft(decision, own).length === 0;
    };
    const witness = prover.witness(gate, shows);
    const { example, condition } = witness;
    const message =
      `${capitalised(linesDoing(statements, 'leave'))} ${decision.name} no value ${when(witness)}. ` +
      'No prefer line settles strict lines: narrow one, make it a default, or rule the case out.';
    yield {
      kind: 'conflict',
      message,
      decision: decision.name,
      statements,
      example,
      condition,
      fixes: [],
    };
  }
}

function* betweenDefaults(prover: Prover, decision: Decision): Generator<Finding> {
  const { circuit, logic } = prover;
  const { defaultConflict: occurs, stands } = circuit.of(decision);
  if (!logic.admits([occurs])) return;
  const voices = new Map<number, [Line, Literal][]>();
  for (const [{ source, value }, gate] of stands) addTo(voices, value, [source, gate]);
  for (const [statements, gate] of minimalFights(prover, {
    occurs,
    voices,
    join: (all) => logic.atLeastTwo(all),
  })) {
    const rivalsIn = (run: Run): Rule[] =>
      run.of(decision).standing.filter(({ source }) => statements.includes(source));
    const valuesIn = (run: Run): Set<Cell> => new Set(rivalsIn(run).map(({ value }) => value));
    const witness = prover.witness(
      gate,
      (run) => run.of(decision).outcome === 'conflict' && valuesIn(run).size > 1,
    );
    const { example, condition, run } = witness;
    const values = [...valuesIn(run)].map((value) =>
      saying(decision, decision.domain.valueIn(value)),
    );
    const { fixes, notes } = adviseOn(prover, decision, rivalsIn(run));
    const fight = `${capitalised(linesDoing(statements, 'give'))} both ${values.join(' and ')}`;
    yield {
      kind: 'conflict',
      message: [`${fight} ${when(witness)}. Neither is narrower.`, ...notes].join(' '),
      decision: decision.name,
      statements,
      example,
      condition,
      fixes,
    };
  }
}

export function* conflicts(prover: Prover, decision: Decision): Generator<Finding> {
  yield* betweenStrict(prover, decision);
  yield* betweenDefaults(prover, decision);
}
