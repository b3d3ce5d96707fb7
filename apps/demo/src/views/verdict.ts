import { h, type Child } from '../dom.js';
import type { Verdict } from '../protocol.js';

export function verdictView({ entailed, vacuous, opposite, isPartial }: Verdict): Child {
  const say = (className: string, word: string, rest: string): Child => [
    h('strong', { className }, word),
    ` ${rest}`,
    isPartial && h('span', { className: 'faint' }, ' This is about the part that was read.'),
  ];
  if (vacuous)
    return say('warning', 'Impossible case', 'Anything follows from it, and so this does.');
  if (entailed) return say('yes', 'Yes', 'This follows.');
  if (opposite === undefined) return say('no', 'No', 'This does not follow.');
  return say(
    'no',
    'No',
    opposite ? 'The opposite follows.' : 'Neither this nor its opposite follows.',
  );
}
