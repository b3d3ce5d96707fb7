import { button, fill, h, type Child } from '../dom.js';
import type { Steps } from '../protocol.js';
import { note, rankName, statementRow, type Light } from './parts.js';

/** The stack as it stands after a step, with the statements that the step is about lit. */
function stackAt({ statements, steps }: Steps, at: number): Child {
  const taken = steps.slice(0, at + 1);
  const placed = taken.filter(({ kind, about }) => kind === 'rank' && about.length > 0);
  const layer = (title: string, members: readonly number[], aside = false): Child =>
    h(
      'div',
      { className: aside ? 'card aside' : 'card' },
      h('h3', {}, aside ? `${title}: set aside` : title),
      h(
        'ul',
        { className: aside ? 'statements struck' : 'statements' },
        members.map((index) => statementRow(statements[index]!, steps[at]!.about.includes(index))),
      ),
    );
  const waiting = [...statements.keys()].filter(
    (index) => !placed.some(({ about }) => about.includes(index)),
  );
  const discarded = (rank: number | null): boolean =>
    taken.some((step) => step.kind === 'discard' && step.rank === rank);
  return [
    waiting.length > 0 && layer('Not yet ranked', waiting),
    placed.toReversed().map(({ rank, about }) => layer(rankName(rank), about, discarded(rank))),
  ];
}

export function stepsView(trace: Steps, light: Light): Child {
  const last = trace.steps.length - 1;
  const sentence = h('p', { className: 'step', ariaLive: 'polite' });
  const stack = h('div', { className: 'stack' });
  const slider = h('input', { type: 'range', min: '0', max: String(last), ariaLabel: 'Step' });
  const go = (wanted: number): void => {
    const at = Math.max(0, Math.min(last, wanted));
    const { text, about } = trace.steps[at]!;
    slider.value = String(at);
    back.ariaDisabled = String(at === 0);
    forward.ariaDisabled = String(at === last);
    fill(sentence, h('strong', {}, `Step ${at + 1} of ${last + 1}. `), text);
    fill(stack, stackAt(trace, at));
    light(about.map((index) => trace.statements[index]!.line));
  };
  const back = button('Back', () => go(slider.valueAsNumber - 1));
  const forward = button('Forward', () => go(slider.valueAsNumber + 1));
  slider.oninput = (): void => go(slider.valueAsNumber);
  go(0);
  return [
    note(
      'The textbook procedure for rational closure: rank, discard, then justify.',
      !trace.complete && ' Only its first steps are shown.',
    ),
    h('div', { className: 'bar' }, back, slider, forward),
    sentence,
    stack,
  ];
}
