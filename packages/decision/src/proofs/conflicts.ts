// Each minimal set of lines that fight in some case. The solver chooses lines along with the case,
// and may never again choose all of a set that has been found.
import { capitalised } from '@klm/common';
import type { Literal } from '@klm/sat';
import { shrink } from '@klm/sat/internal';
import type { Line } from '@klm/syntax';
import { FALSE, TRUE } from '../circuit/constants.js';
import type { Cell } from '../domains/cells.js';
import type { Run } from '../evaluation/core.js';
import { agree, valuesLeft } from '../evaluation/evaluator.js';
import { linesDoing, linesText, sourcesOf } from '../program/lines.js';
import { consequentOf } from '../program/statements.js';
import type { Decision, Rule } from '../program/statements.js';
import { whereText } from '../within/wording.js';
import { shownFinding } from './finding.js';
import type { Finding } from './finding.js';
import { adviseOn } from './fixes.js';
import type { Prover } from './prover.js';

type Chooser = (line: Line) => Literal;

/** One way for the lines of a decision to fight. */
interface Fight {
  /** The lines that can take part, in source order. */
  readonly lines: readonly Line[];
  /** That there is such a conflict, and that the lines which are chosen are enough for it. */
  among(isChosen: Chooser): Literal;
}

/** Each minimal set, with the gate for the cases in which it fights. */
function* minimalFights(prover: Prover, fight: Fight): Generator<[readonly Line[], Literal]> {
  const { logic } = prover;
  const { lines } = fight;
  const chosen = new Map(lines.map((line) => [line, logic.fresh()]));
  const fights = fight.among((line) => chosen.get(line)!);
  const among = (members: readonly Line[]): Line[] | undefined => {
    const allowed = new Set(members);
    const barred = lines.filter((line) => !allowed.has(line)).map((line) => -chosen.get(line)!);
    const result = logic.refute([fights, ...barred]);
    if (result.outcome === 'unsatisfiable') return undefined;
    return members.filter((line) => result.candidate.holds(chosen.get(line)!));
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
    yield [minimal, fight.among((line) => (minimal.includes(line) ? TRUE : FALSE))];
  }
}

/** The first of some values with each number that they give in a case. */
function differingAmong(decision: Decision, values: readonly Cell[], { valuation }: Run): Cell[] {
  return values.filter(
    (value, at) => values.findIndex((other) => agree(decision, value, other, valuation)) === at,
  );
}

function strictConflict(
  prover: Prover,
  decision: Decision,
  statements: readonly Line[],
  gate: Literal,
): Finding {
  const shows = (run: Run): boolean => {
    const { exclusions } = run.of(decision);
    const own = exclusions.filter(({ requirement }) => statements.includes(requirement.source));
    if (decision.kind === 'value') return valuesLeft(decision, own).length === 0;
    return (
      differingAmong(
        decision,
        own.map(({ requirement }) => requirement.value!),
        run,
      ).length > 1
    );
  };
  const witness = prover.problem(gate, shows, decision);
  const fight =
    decision.kind === 'amount'
      ? `${linesDoing(statements, 'give')} ${decision.name} different numbers`
      : `${linesDoing(statements, 'leave')} ${decision.name} no value`;
  const message =
    `${capitalised(fight)} ${whereText(witness)}. ` +
    'No prefer line settles strict lines: narrow one, make it a default, or rule the case out.';
  return shownFinding('conflict', decision, statements, message, witness);
}

function defaultConflict(
  prover: Prover,
  decision: Decision,
  statements: readonly Line[],
  gate: Literal,
): Finding {
  const rivalsIn = (run: Run): Rule[] =>
    run.of(decision).standing.filter(({ source }) => statements.includes(source));
  const valuesIn = (run: Run): Cell[] =>
    differingAmong(
      decision,
      rivalsIn(run).map(({ value }) => value),
      run,
    );
  const shows = (run: Run): boolean =>
    run.of(decision).outcome === 'conflict' && valuesIn(run).length > 1;
  const witness = prover.problem(gate, shows, decision);
  const { run } = witness;
  const values = valuesIn(run).map((value) => {
    const { place } = rivalsIn(run).find((rule) => rule.value === value)!;
    return consequentOf(decision, decision.defaults[place]!);
  });
  const { fixes, notes } = adviseOn(prover, decision, rivalsIn(run));
  const fight = `${capitalised(linesDoing(statements, 'give'))} both ${values.join(' and ')}`;
  const message = [`${fight} ${whereText(witness)}. Neither is narrower.`, ...notes].join(' ');
  return shownFinding('conflict', decision, statements, message, witness, fixes);
}

export function* conflicts(prover: Prover, decision: Decision): Generator<Finding> {
  const { circuit, logic } = prover;
  const gates = circuit.of(decision);
  const { requirements } = decision;
  const kinds = [
    {
      occurs: gates.strictConflict,
      statements: requirements,
      fight: (isChosen: Chooser) => gates.strictFight(requirements, isChosen),
      findingOf: strictConflict,
    },
    {
      occurs: gates.defaultConflict,
      statements: gates.contenders,
      fight: (isChosen: Chooser) => gates.defaultFight(gates.contenders, isChosen),
      findingOf: defaultConflict,
    },
  ];
  for (const { occurs, statements, fight, findingOf } of kinds) {
    if (!logic.mayHold([occurs])) continue;
    const among = (isChosen: Chooser): Literal => logic.and([occurs, fight(isChosen)]);
    for (const [lines, gate] of minimalFights(prover, { lines: sourcesOf(statements), among })) {
      const question = `${linesText(lines)} fight over ${decision.name}`;
      yield* prover.settling(question, lines, () => [findingOf(prover, decision, lines, gate)]);
    }
  }
}
