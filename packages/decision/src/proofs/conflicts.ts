// Each minimal set of lines that fight in some case. The solver chooses lines along with the case,
// and may never again choose all of a set that has been found.
import type { Literal } from '@klm/sat';
import { shrink } from '@klm/sat/internal';
import type { Line } from '@klm/syntax';
import { addTo, capitalised } from '@klm/syntax/internal';
import { FALSE, TRUE } from '../encoding/logic.js';
import { fixesFor, saying } from '../explain.js';
import { CONFLICT, inOrder, type Filling } from '../outcome.js';
import type { Decision, Rule } from '../program.js';
import { linesText, when, type Finding } from './finding.js';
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
  const { circuit, logic, core } = prover;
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
    const shows = (filling: Filling): boolean => {
      const own = core.evaluator
        .exclusions(decision, filling)
        .filter(({ source }) => statements.includes(source));
      return (
        filling[decision.index] === CONFLICT &&
        new Set(own.flatMap(({ values }) => values)).size === decision.domain.size
      );
    };
    const witness = prover.witness(gate, shows);
    const { example, condition } = witness;
    const message =
      `${capitalised(linesText(statements))} ${statements.length === 1 ? 'leaves' : 'leave'} ${decision.name} no value ${when(witness)}. ` +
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
  const { circuit, logic, core, deadline } = prover;
  const { defaultConflict: occurs, stands } = circuit.of(decision);
  if (!logic.admits([occurs])) return;
  const voices = new Map<number, [Line, Literal][]>();
  for (const [{ source, value }, gate] of stands) addTo(voices, value, [source, gate]);
  for (const [statements, gate] of minimalFights(prover, {
    occurs,
    voices,
    join: (all) => logic.atLeastTwo(all),
  })) {
    let rivals: Rule[] = [];
    const witness = prover.witness(gate, (filling) => {
      rivals = core.evaluator
        .contest(decision, filling, deadline)
        .standing.filter(({ source }) => statements.includes(source));
      return (
        filling[decision.index] === CONFLICT &&
        rivals.some(({ value }) => value !== rivals[0]!.value)
      );
    });
    const values = [
      ...new Set(rivals.map(({ value }) => saying(decision, decision.domain.valueIn(value)))),
    ];
    const { example, condition } = witness;
    const message = `${capitalised(linesText(statements))} ${statements.length === 1 ? 'gives' : 'give'} both ${values.join(' and ')} ${when(witness)}. Neither is narrower.`;
    yield {
      kind: 'conflict',
      message,
      decision: decision.name,
      statements,
      example,
      condition,
      fixes: fixesFor(decision, rivals),
    };
  }
}

export function* conflicts(prover: Prover, decision: Decision): Generator<Finding> {
  yield* betweenStrict(prover, decision);
  yield* betweenDefaults(prover, decision);
}
