import access from '../../../examples/access.klm?raw';
import benefits from '../../../examples/benefits.klm?raw';
import draft from '../../../examples/fines-draft.klm?raw';
import flights from '../../../examples/flights.klm?raw';
import stampDuty from '../../../examples/stamp-duty.klm?raw';
import bicycles from '../../../examples/bicycles.klm?raw';
import type { Work } from './work.js';

export interface Example extends Work {
  readonly title: string;
}

function example(
  title: string,
  name: string,
  query: string,
  base: string,
  closure: Work['closure'] = 'rational',
): Example {
  return {
    title,
    name,
    query,
    base: `${base.trimEnd()}\n`,
    closure,
    solver: 'cadical',
    block: '',
    facts: {},
    values: {},
  };
}

function ruleSet(title: string, name: string, text: string, values: Work['values']): Example {
  return { ...example(`Rule set: ${title}`, name, '', text), values };
}

const PENGUINS = `penguin => bird
robin => bird
special => penguin
bird |~ fly
bird |~ wings
penguin |~ !fly
special |~ fly`;

/** The gallery. The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  example('Penguins: a robin inherits', 'penguins.klm', 'robin |~ wings', PENGUINS),
  example(
    'The more specific default wins',
    'specific.klm',
    'special |~ fly',
    `${PENGUINS}
# Two ranks are set aside: see Ranks.`,
  ),
  example(
    'An exception loses too much',
    'drowning.klm',
    'penguin |~ wings',
    `${PENGUINS}
# Wings go down with flying. See Closures.`,
  ),
  example(
    'Four reasons for one answer',
    'routes.klm',
    'rain => late',
    `rain => traffic
traffic => late
rain => late
traffic => detour
detour => late
rain => detour
# See Tree for how they are all found.`,
  ),
  example(
    'A small ranked model',
    'platypus.klm',
    'platypus |~ !live_young',
    `mammal |~ live_young
platypus => mammal
platypus |~ !live_young
# Eight worlds on four ranks: see Model.`,
  ),
  example(
    'Neither default wins',
    'nixon.klm',
    'quaker && republican |~ pacifist',
    `quaker |~ pacifist
republican |~ !pacifist
# No closure takes a side.`,
  ),
  example(
    'One of two defaults survives',
    'either.klm',
    'student && !(young && single) |~ young || single',
    `student |~ young
student |~ single
# System W keeps each in turn.`,
    'system-w',
  ),
  example(
    'Counting defaults',
    'counting.klm',
    'cafe && (!tea || (!cake && !soup)) |~ cake',
    `cafe |~ tea
cafe |~ cake
cafe |~ soup
# Losing one default beats losing two.`,
    'lexicographic',
  ),
  example(
    'An impossible case',
    'impossible.klm',
    'dragon |~ tame',
    `dragon |~ fierce
dragon |~ !fierce
# There are no dragons, so anything holds of them.`,
  ),
  example(
    'The CLKR format',
    'birds.cl',
    '(!fly | penguin, bird)',
    `signature
  bird, penguin, fly

conditionals
birds {
  (fly | bird), // the consequent comes first
  (bird | penguin),
  (!fly | penguin)
}`,
  ),
  example(
    'Worked: bicycles',
    'bicycles.klm',
    'city && electric |~ belt',
    bicycles,
    'lexicographic',
  ),
  ruleSet('hospital access', 'access.klm', access, { role: 'nurse', action: 'read_records' }),
  ruleSet('benefits', 'benefits.klm', benefits, {
    age: '70',
    income: '900',
    savings: '8000',
    home: 'tenant',
    moved_in: '2019-05-01',
  }),
  ruleSet('flight compensation', 'flights.klm', flights, {
    departs_eu: 'true',
    event: 'delay',
    late: '200',
  }),
  ruleSet('stamp duty', 'stamp-duty.klm', stampDuty, { price: '295000', completed: '2025-06-01' }),
  ruleSet('a draft with two faults', 'fines.klm', draft, { days_late: '3' }),
];
