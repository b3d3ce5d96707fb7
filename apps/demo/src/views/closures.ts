import { CLOSURE_NAMES } from '@klm/editing';
import type { ClosureName } from '@klm/justification';
import { button, fill, h } from '../dom.js';
import type { Child } from '../dom.js';
import { CLOSURE_LABELS } from '../work.js';
import { note } from './parts.js';

export interface ClosuresView {
  readonly content: Child;
  answer(closure: ClosureName, entailed: boolean | undefined): void;
}

export function closuresView(
  chosen: ClosureName,
  onChoose: (closure: ClosureName) => void,
): ClosuresView {
  const cells = new Map(CLOSURE_NAMES.map((closure) => [closure, h('strong', {}, '…')]));
  const tiles = [...cells].map(([closure, cell]) => {
    const { name, idea } = CLOSURE_LABELS[closure];
    const label = [h('span', {}, name), cell, h('span', { className: 'faint' }, idea)];
    return button(label, () => onChoose(closure), closure === chosen);
  });
  return {
    content: [
      note(
        'Each of the first six concludes all that the one before it does. c-inference lies between ' +
          'preferential entailment and System W. Choose one to see its reasons.',
      ),
      h('div', { className: 'closures' }, tiles),
    ],
    answer(closure, entailed) {
      const cell = cells.get(closure)!;
      if (entailed === undefined) {
        fill(cell, 'Not for an ontology').className = 'faint';
        cell.closest('button')!.disabled = true;
      } else fill(cell, entailed ? 'Yes' : 'No').className = entailed ? 'yes' : 'no';
    },
  };
}
