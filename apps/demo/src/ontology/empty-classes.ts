import type { EmptyClass } from '@klm/justification';
import { h, type Child } from '../dom.js';
import type { Empties } from '../protocol.js';
import { card, note, paged, statements, type Light } from '../views/parts.js';

export function emptyClassesView(
  { classes, contradiction, isPartial }: Empties,
  light: Light,
): Child {
  if (contradiction) {
    const why = note('No class can have a member, since these cannot all hold:');
    return card(
      light,
      'against',
      'The ontology is contradictory',
      contradiction,
      why,
      statements(contradiction),
    );
  }
  if (classes.length === 0) {
    if (!isPartial)
      return card(
        light,
        'proof',
        'No empty class',
        [],
        h('p', {}, 'Every class can have a member.'),
      );
    const doubt = h('p', {}, 'What was not read may still leave a class empty.');
    return card(light, 'aside', 'No empty class in the part that was read', [], doubt);
  }
  const cardOf = ({ name, label, message, conflict, cause }: EmptyClass): Node =>
    card(
      light,
      cause === undefined ? 'against' : 'aside',
      `${label ?? name} is empty`,
      conflict,
      note(`${message} It is ruled out by:`),
      statements(conflict),
    );
  const heirs = classes.filter(({ cause }) => cause !== undefined).length;
  return [
    note(
      `${classes.length.toLocaleString('en')} empty ${classes.length === 1 ? 'class' : 'classes'}.`,
      heirs > 0 && ' The causes come first, and then those that only inherit it.',
      isPartial && ' Each is empty in the whole ontology, and what was not read may leave more so.',
    ),
    paged(h('div'), classes, cardOf),
  ];
}
