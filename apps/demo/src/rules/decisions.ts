// What the case in the form gets.
import { valueText, whateverText } from '@klm/cases';
import type { DecisionValue, Example, Explanation, Problem, WhatIf } from '@klm/decision';
import { button, h, type Child } from '../dom.js';
import { note, statements } from '../views/parts.js';
import { factsText } from './facts-text.js';

export type Changes = Readonly<Record<string, readonly WhatIf[]>>;

const PROBLEMS: Readonly<Record<Problem['kind'], string>> = {
  gap: 'No rule covers this case.',
  conflict: 'These lines fight, and nothing settles it. Checks has the fix.',
  blocked: 'These lines need an earlier decision that has no value.',
  missing: 'It depends on ',
};

const LEFT_OPEN = 'These lines divide by 0, which leaves them open.';

/** Only a yes is green, and only a no is red. */
function looksOf(value: DecisionValue): [edge: string, colour: string] {
  if (value === null) return ['aside', 'warning'];
  if (typeof value === 'string') return ['value', ''];
  return value ? ['proof', 'yes'] : ['against', 'no'];
}

function changesView(
  name: string,
  changes: readonly WhatIf[] | undefined,
  onChange: (inputs: Example) => void,
): Child {
  if (!changes) return note('It is not settled which changes would give it another value.');
  if (changes.length === 0) return note('No change to the inputs gives it another value.');
  const buttons = changes.map(({ inputs, value }, at) =>
    Object.assign(
      button([`${factsText(inputs)} → `, h('b', {}, valueText(value))], () => onChange(inputs)),
      { id: `change-${name}-${at}` },
    ),
  );
  return h('div', { className: 'chips' }, h('span', { className: 'faint' }, 'What if'), buttons);
}

export function decisionsView(
  names: readonly string[],
  explanation: Explanation,
  changes: Changes | undefined,
  onChange: (inputs: Example) => void,
): Child {
  const { decisions, because, problems, overridden, notes } = explanation;
  return names.map((name) => {
    const whatever = whateverText(explanation, name);
    const value = decisions[name] ?? null;
    const problem = value === null ? problems[name]! : undefined;
    const working = Object.hasOwn(explanation.working, name)
      ? explanation.working[name]
      : undefined;
    const [edge, colour] = looksOf(value);
    return h(
      'div',
      {
        className: `card decision ${edge}`,
        role: 'group',
        ariaLabel: `Decision ${name}`,
      },
      h(
        'h3',
        {},
        `${name}: `,
        h('strong', { className: colour }, problem?.kind ?? valueText(value)),
      ),
      problem &&
        h(
          'p',
          {},
          problem.kind === 'gap' && problem.statements.length > 0
            ? LEFT_OPEN
            : PROBLEMS[problem.kind],
          problem.inputs.length > 0 && `${problem.inputs.join(', ')}.`,
        ),
      whatever && h('p', {}, `${problem ? 'Some' : 'One'} of these, ${whatever}:`),
      statements(problem?.statements ?? because[name]!, false, 4),
      working &&
        working.length > 0 &&
        h(
          'dl',
          { className: 'working' },
          h('dt', {}, 'Working'),
          working.map((step) => h('dd', {}, h('code', {}, step))),
        ),
      statements(
        overridden[name]!.map((line) => ({ ...line, note: 'overridden' })),
        true,
        4,
      ),
      notes[name]!.map((sentence) => note(sentence)),
      changes &&
        !working &&
        changesView(name, Object.hasOwn(changes, name) ? changes[name] : undefined, onChange),
    );
  });
}
