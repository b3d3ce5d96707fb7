// The findings and expectations of a rule set.
import type { Example } from '@klm/decision';
import type { Check } from '@klm/editing';
import { button, h, type Child } from '../dom.js';
import type { Checks } from '../views.js';
import { card, note, paged, statements, type Light } from '../views/parts.js';
import { factsText } from './facts-text.js';

export type OnExample = (example: Example) => void;

const TITLES: Readonly<Record<Check['kind'], readonly [title: string, style: string]>> = {
  gap: ['Gap', 'against'],
  conflict: ['Conflict', 'against'],
  'dead-rule': ['Dead rule', 'aside'],
  'unused-input': ['Unused input', 'aside'],
  contradiction: ['Contradiction', 'against'],
  failed: ['Failed expectation', 'against'],
  hollow: ['Hollow expectation', 'aside'],
  unanswered: ['Not settled', 'aside verdict'],
  proved: ['Proved', 'proof verdict'],
  passed: ['Passed expectations', 'proof'],
};

export function exampleView(
  example: Example | null,
  onExample: OnExample,
  ...more: Child[]
): Child {
  return [
    example && h('p', { className: 'faint' }, 'For example: ', h('code', {}, factsText(example))),
    h(
      'div',
      { className: 'bar' },
      example && button('Load the example', () => onExample(example)),
      more,
    ),
  ];
}

export function checksView(
  { checks, state, onFix }: Checks,
  light: Light,
  onExample: OnExample,
): Child {
  if (state === 'has errors') return note('Fix the errors in the rule set first.');
  const cardOf = ({ kind, message, lines, example, fixes }: Check): Node => {
    const [title, style] = TITLES[kind];
    const buttons = fixes.map((fix) => button(fix.title, () => onFix(fix)));
    return card(
      light,
      style,
      title,
      lines,
      h('p', {}, message),
      statements(lines),
      exampleView(example, onExample, buttons),
    );
  };
  const passed = checks.filter(({ kind }) => kind === 'passed').flatMap(({ lines }) => lines);
  return [
    paged(
      h('div'),
      checks.filter(({ kind }) => kind !== 'passed'),
      cardOf,
    ),
    passed.length > 0 && card(light, 'proof', TITLES.passed[0], passed, statements(passed)),
    state === 'running' && note('Checking…'),
  ];
}
