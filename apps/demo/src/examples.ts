import access from '../../../examples/access.klm?raw';
import benefits from '../../../examples/benefits.klm?raw';
import checkout from '../../../examples/checkout.klm?raw';
import draft from '../../../examples/fines-draft.klm?raw';
import flights from '../../../examples/flights.klm?raw';
import stampDuty from '../../../examples/stamp-duty.klm?raw';
import bicycles from '../../../examples/bicycles.klm?raw';
import garden from '../../../examples/garden.klm?raw';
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

const BASES: readonly Example[] = [
  example('Penguins: a robin inherits', 'penguins.klm', 'robin |~ wings', PENGUINS),
  example(
    'The more specific default wins',
    'specific.klm',
    'special |~ fly',
    `${PENGUINS}
# Two ranks are set aside: see Ranks.`,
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
];

const CLOSURES: readonly Example[] = [
  example(
    'An exception loses too much',
    'drowning.klm',
    'penguin |~ wings',
    `${PENGUINS}
# Wings go down with flying. See Closures.`,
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
];

const RULE_SETS: readonly Example[] = [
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
  ruleSet('a draft with two faults', 'fines.klm', draft, { days_late: '3' }),
];

const AMOUNTS: readonly Example[] = [
  ruleSet('stamp duty', 'stamp-duty.klm', stampDuty, { price: '295000', completed: '2025-06-01' }),
  ruleSet('a checkout', 'checkout.klm', checkout, { member: 'true', age: '70', price: '19.99' }),
];

const ONTOLOGIES: readonly Example[] = [
  example('Ontology: a garden', 'garden.klm', 'Larch |~ has_part some Needle', garden),
];

interface Group {
  readonly job: string;
  /** The words of a button on the first screen, which opens the first example. */
  readonly invitation?: string;
  readonly examples: readonly Example[];
}

export const GALLERY: readonly Group[] = [
  { job: 'Ask what typically follows', invitation: 'Ask why', examples: BASES },
  { job: 'Compare the closures', examples: CLOSURES },
  {
    job: 'Decide cases by a rule set',
    invitation: 'Decide cases by a rule set',
    examples: RULE_SETS,
  },
  { job: 'Work out amounts', invitation: 'Work out a tax', examples: AMOUNTS },
  { job: 'Check an ontology', invitation: 'Check an ontology', examples: ONTOLOGIES },
];

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = GALLERY.flatMap(({ examples }) => examples);

/** A few lines to write on from. */
export const STARTERS: readonly Pick<Example, 'title' | 'base' | 'query'>[] = [
  {
    title: 'A rule set',
    base: 'input member # has a card\ninput price: number\n\ndecide total: number\ntrue |~ total = price\nmember |~ total = 0.9 * price\n',
    query: '',
  },
  { title: 'A knowledge base', base: 'bird |~ fly\npenguin => bird\n', query: 'penguin |~ fly' },
  {
    title: 'An ontology',
    base: 'Bird |~ has some Wing\nPenguin => Bird\n',
    query: 'Penguin |~ has some Wing',
  },
];
