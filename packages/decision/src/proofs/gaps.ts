// The cases that no rule covers, and those in which a division by 0 leaves a line open.
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { byLine } from '../circuit/gates.js';
import type { Run } from '../evaluation/core.js';
import type { Decision } from '../program/statements.js';
import { whereText } from '../within/wording.js';
import { shownFinding } from './finding.js';
import type { Finding } from './finding.js';
import type { Prover } from './prover.js';

/** @param line - The one that is left open, if that is the cause. */
function* gapAt(
  prover: Prover,
  decision: Decision,
  gate: Literal,
  line?: Line,
): Generator<Finding> {
  if (!prover.space.mayHold([gate])) return;
  function shows(run: Run): boolean {
    const { outcome, open } = run.of(decision);
    return (
      outcome === 'gap' && (line ? open.some(({ source }) => source === line) : open.length === 0)
    );
  }
  const witness = prover.problem(gate, shows, decision);
  const { name } = decision;
  const message = line
    ? `Line ${line.line} divides by 0 ${whereText(witness)}, which leaves ${name} with no value.`
    : `No rule decides ${name} ${whereText(witness)}.`;
  yield shownFinding('gap', decision, line ? [line] : [], message, witness);
}

export function* gaps(prover: Prover, decision: Decision): Generator<Finding> {
  const { logic, circuit } = prover;
  const { name, line, text } = decision;
  const { gap, named } = circuit.of(decision);
  const uncovered = logic.and([gap, ...named.map(({ gate }) => -gate)]);
  yield* prover.settling(`${name} (line ${line}) has a gap`, [{ line, text }], () =>
    gapAt(prover, decision, uncovered),
  );
  for (const [source, gate] of byLine(circuit.values, named)) {
    yield* prover.settling(`line ${source.line} divides by 0`, [source], () =>
      gapAt(prover, decision, gate, source),
    );
  }
}
