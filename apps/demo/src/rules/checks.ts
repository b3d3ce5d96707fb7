// The findings and expectations of a rule set, and the changes since another version.
import { valueText, writeFacts } from '@klm/cases';
import type { Change, Difference, Example } from '@klm/decision';
import { shorten, type Check } from '@klm/editing';
import { button, h, type Child } from '../dom.js';
import type { Checks } from '../views.js';
import { card, note, paged, statements, type Light } from '../views/parts.js';

type OnExample = (example: Example) => void;

const TITLES: Readonly<Record<Check['kind'], readonly [title: string, style: string]>> = {
  gap: ['Gap', 'against'],
  conflict: ['Conflict', 'against'],
  'dead-rule': ['Dead rule', 'aside'],
  'unused-input': ['Unused input', 'aside'],
  contradiction: ['Contradiction', 'against'],
  failed: ['Failed expectation', 'against'],
  hollow: ['Hollow expectation', 'aside'],
  unanswered: ['Not settled', 'aside'],
  proved: ['Proved', 'proof'],
  passed: ['Passed expectations', 'proof'],
};

function exampleView(example: Example | null, onExample: OnExample, ...more: Child[]): Child {
  return [
    example &&
      h('p', { className: 'faint' }, 'For example: ', h('code', {}, shorten(writeFacts(example)))),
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

export function changesView(
  { same, changes, declarations, timedOut, unsettled = [] }: Difference,
  light: Light,
  onExample: OnExample,
): Child {
  const cardOf = ({ decision, from, to, condition, exact, before, after, example }: Change): Node =>
    card(
      light,
      'aside',
      `${decision}: ${valueText(from)} becomes ${valueText(to)}`,
      after,
      h(
        'p',
        {},
        condition === 'true'
          ? 'In every case.'
          : ['When ', h('code', {}, condition), exact ? '.' : ', among other cases.'],
      ),
      statements(
        before.map((line) => ({ ...line, note: 'before' })),
        true,
      ),
      statements(after.map((line) => ({ ...line, note: 'now' }))),
      exampleView(example, onExample),
    );
  return [
    same &&
      card(
        light,
        'proof',
        'Proved the same',
        [],
        h('p', {}, 'Every valid case gets the same decisions.'),
      ),
    unsettled.map(({ message }) => h('p', { className: 'warning' }, message)),
    timedOut &&
      h('p', { className: 'warning' }, 'The time budget ran out, so there may be more changes.'),
    declarations.length > 0 &&
      card(
        light,
        'aside',
        'Declarations',
        [],
        paged(h('div'), declarations, (text) => h('p', {}, text)),
      ),
    paged(h('div'), changes, cardOf),
  ];
}
