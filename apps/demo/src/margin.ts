// The margin of the editor: each statement's rank, what is wrong with a rule, and how each expectation fared.
import { RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import { gutter, GutterMarker } from '@codemirror/view';
import type { Mark } from '@klm/editing';
import { h } from './dom.js';

const OUTCOMES = {
  passed: { sign: '✓', title: 'This expectation passes' },
  hollow: { sign: '!', title: 'This expectation passes for a poor reason' },
  failed: { sign: '✗', title: 'This expectation fails' },
  unanswered: { sign: '?', title: 'This was not settled, or not in time' },
  gap: { sign: '○', title: 'Some case leaves this decision with a gap' },
  conflict: { sign: '≠', title: 'This line is in a conflict' },
  'dead-rule': { sign: '†', title: 'This rule does nothing in any case' },
  'unused-input': { sign: '–', title: 'No statement mentions this input' },
  contradiction: { sign: '✗', title: 'No case is valid' },
};

class MarginMarker extends GutterMarker {
  constructor(readonly mark: Mark) {
    super();
  }

  override toDOM(): Node {
    const { mark } = this;
    const { sign, title } =
      mark.kind === 'rank'
        ? { sign: String(mark.rank ?? '∞'), title: `Rank ${mark.rank ?? 'infinite'}` }
        : OUTCOMES[mark.kind];
    return h('span', { className: `mark ${mark.kind}`, title }, sign);
  }
}

export const setMarks = StateEffect.define<readonly Mark[]>();

/** While the user types, the marks move with their lines until new ones come. */
const markers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty as RangeSet<GutterMarker>,
  update(old, { effects, changes, newDoc }) {
    const marks = effects.find((effect) => effect.is(setMarks))?.value;
    if (!marks) return old.map(changes);
    const byLine = new Map(
      marks.toReversed().map((mark) => [newDoc.lineAt(mark.from).number, mark]),
    );
    const placed = [...byLine.values()].map((mark) =>
      new MarginMarker(mark).range(newDoc.lineAt(mark.from).from),
    );
    return RangeSet.of(placed, true);
  },
});

export const margin: Extension = [
  markers,
  gutter({ class: 'margin', markers: (view) => view.state.field(markers) }),
];
