// Each minimal set of lines that fight in some case. The solver chooses lines along with the case,
// and may never again choose all of a set that has been found.
import type { Literal } from '@klm/sat';
import { shrink } from '@klm/sat/internal';
import type { Line } from '@klm/syntax';
import { groupBy } from '@klm/syntax/internal/collections';
import { capitalised } from '@klm/syntax/internal/text';
import type { Run } from '../core.js';
import { FALSE, TRUE } from '../encoding/logic.js';
import { coveredBy } from '../encoding/stretches.js';
import { valuesLeft } from '../evaluator.js';
import { inOrder, linesDoing, sourcesOf } from '../lines.js';
import { saying, type Decision, type Rule } from '../program.js';
import type { Cell } from '../types/cells.js';
import { when, type Finding } from './finding.js';
import { adviseOn } from './fixes.js';
import type { Prover } from './prover.js';

/** One way for the lines of a decision to fight. */
interface Fight {
  /** The lines that can take part, in source order. */
  readonly lines: readonly Line[];
  /** That there is such a conflict, and that the lines which are chosen are enough for it. */
  among(isChosen: (line: Line) => Literal): Literal;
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
    yield [minimal, fight.among((line) => (minimal.includes(line) ? TRUE : FALSE))];
  }
}

function* betweenStrict(prover: Prover, decision: Decision): Generator<Finding> {
  const { circuit, logic } = prover;
  const occurs = circuit.of(decision).strictConflict;
  if (!logic.admits([occurs])) return;
  const ruledOut = decision.requirements.flatMap((requirement) =>
    circuit
      .rulesOut(decision, requirement)
      .map((stretch) => ({ ...stretch, line: requirement.source })),
  );
  const fight: Fight = {
    lines: inOrder(ruledOut.map(({ line }) => line)),
    among(isChosen) {
      const chosen = ruledOut.map((one) => ({
        ...one,
        gate: logic.and([isChosen(one.line), one.gate]),
      }));
      return logic.and([occurs, ...coveredBy(logic, chosen, decision.domain.size)]);
    },
  };
  for (const [statements, gate] of minimalFights(prover, fight)) {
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
  const byValue = [...groupBy(stands, ([{ value }]) => value).values()];
  const fight: Fight = {
    lines: sourcesOf([...stands.keys()]),
    among(isChosen) {
      const voiced = byValue.map((rules) =>
        logic.or(rules.map(([{ source }, gate]) => logic.and([isChosen(source), gate]))),
      );
      return logic.and([occurs, logic.atLeastTwo(voiced)]);
    },
  };
  for (const [statements, gate] of minimalFights(prover, fight)) {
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
