import type { Citation, ClosureName, Explanation } from '@klm/justification';
import { button, h, refill, type Child } from '../dom.js';
import type { Report, Task } from '../protocol.js';
import { card, note, statements, type Light } from './parts.js';
import { reasonsView } from './reasons.js';

const SETS_AT_FIRST = 5;

/** Gives the worker a task about the present base and query. */
export type Ask = (task: Task, receive: (report: Report) => void) => void;

/** A correction, with a button that shows what follows without it. The text is left as it is. */
function correctionCard(set: readonly Citation[], at: number, light: Light, ask: Ask): Child {
  const outcome = h('div', { className: 'trial', ariaLive: 'polite' });
  function show(report: Report): void {
    if (report.kind === 'refusal') refill(outcome, note(report.message));
    if (report.kind !== 'without') return;
    const answer = report.reasons.explanation.entailed ? 'yes' : 'no';
    const said = h(
      'p',
      {},
      'Without these, the answer is ',
      h('b', { className: answer }, answer),
      '.',
    );
    refill(outcome, said, reasonsView(report.reasons, light));
  }
  const dropped = set.map(({ index }) => index);
  const attempt = button('Try it', () => ask({ kind: 'without', dropped }, show));
  const bar = h('div', { className: 'bar' }, attempt);
  return [card(light, 'against', `Correction ${at + 1}`, set, statements(set), bar), outcome];
}

function setsView(explanation: Explanation<ClosureName>, light: Light, ask: Ask): Child {
  const { strong = [], corrections = [], entailed, timedOut } = explanation;
  if (strong[0]?.length === 0) return note('Dropping lines can never turn this answer.');
  return [
    strong.length > 0 && note('These lines give this answer whatever else is kept or dropped:'),
    strong.map((set, at) =>
      card(light, 'proof', `Strong justification ${at + 1}`, set, statements(set)),
    ),
    corrections.length > 0 && note(`Dropping these would turn it to ${entailed ? 'no' : 'yes'}:`),
    corrections.map((set, at) => correctionCard(set, at, light, ask)),
    timedOut && note('The search ran out of time. There may be more.'),
  ];
}

/** Strong justifications and corrections, which are sought only on request. */
export function strongView(light: Light, ask: Ask): HTMLElement {
  const section = h('div');
  function seek(label: string, max: number): Child {
    function show(report: Report): void {
      if (report.kind === 'refusal') refill(section, note(report.message));
      if (report.kind !== 'strong') return;
      const { explanation } = report;
      const isCapped = !explanation.strongComplete && !explanation.timedOut;
      refill(section, setsView(explanation, light, ask), isCapped && seek('Find more', 2 * max));
    }
    const start = button(label, () => ask({ kind: 'strong', max }, show));
    return h('div', { className: 'bar' }, Object.assign(start, { id: 'strong' }));
  }
  return refill(section, seek('Find strong justifications and corrections', SETS_AT_FIRST));
}
