// Seeded random ontologies, with circles, role lines, and defaults that become strict.
import fc from 'fast-check';
import { onlyNot, some, type Signature } from './ontology-oracle.js';
import type { Prop, Rule } from './oracle.js';

export interface OntologyCase {
  signature: Signature;
  rules: Rule[];
  queries: Rule[];
}

const CLASSES = ['A', 'B', 'C'];

/** Builds a case from a stream of choices, so that a failing one shrinks. */
function build(choices: number[]): OntologyCase {
  let used = 0;
  const below = (limit: number) => choices[used++ % choices.length] % limit;
  const pick = <T>(items: T[]) => items[below(items.length)];
  const roles = pick([['r'], ['r', 's'], ['r', 's'], ['r', 's', 't']]);
  const classes = roles.length === 1 ? [...CLASSES, 'D', 'E'] : CLASSES;
  const fillers: Prop[] = [];
  const signed = (prop: Prop): Prop => (below(3) === 0 ? ['!', prop] : prop);
  const restriction = () => pick([some, some, onlyNot])(pick(roles), pick(fillers));
  const leaf = () => signed(fillers.length > 0 && below(2) === 0 ? restriction() : pick(classes));
  const pair = (): Prop => [pick(['&&', '&&', '||', '||', '<=>'] as const), leaf(), leaf()];
  const prop = () => (below(3) === 0 ? pair() : leaf());
  while (fillers.length < [4, 3, 2][roles.length - 1]) {
    fillers.push(
      pick([() => pick(classes), () => pick(classes), prop, prop, () => below(4) > 0])(),
    );
  }

  const named = () => pick(classes);
  const inherited = leaf();
  const makers: (() => Rule[])[] = [
    () => [[named(), prop()]],
    () => [[named(), leaf()]],
    () => [[prop(), prop()]],
    () => [[['=>', named(), prop()]]],
    () => [[['=>', named(), restriction()]]],
    () => [[['=>', prop(), leaf()]]],
    () => [[['<=>', named(), ['&&', named(), restriction()]]]],
    () => [[pick([`transitive ${pick(roles)}`, `role ${pick(roles)} => ${pick(roles)}`])]],
    () => roles.slice(1).map((role, at): Rule => [`role ${roles[at]} => ${role}`]),
    () => [[`transitive ${pick(roles)}`]],
    // An exception, and two defaults that cannot both hold.
    (feature = leaf()) => [
      ['A', feature],
      pick<Rule>([['B', 'A'], [['=>', 'B', 'A']]]),
      ['B', ['!', feature]],
    ],
    (feature = leaf()) => [
      ['A', feature],
      ['A', inherited],
      ['B', 'A'],
      ['B', ['!', feature]],
    ],
    (filler = pick(fillers)) => [
      ['A', some(roles[0], filler)],
      ['A', inherited],
      [['=>', 'B', 'A']],
      ['B', onlyNot(roles.at(-1)!, filler)],
    ],
    // A default that is impossible only once two others are strict.
    (filler = pick(fillers), feature = leaf()) => [
      [filler, feature],
      [filler, ['!', feature]],
      [named(), some(pick(roles), filler)],
    ],
    (name = named(), feature = leaf()) => [
      [name, feature],
      [name, ['!', feature]],
    ],
  ];
  const rules: Rule[] = [];
  for (let size = 3 + below(6); rules.length < size;) rules.push(...pick(makers)());
  const queries = [
    [named(), leaf()],
    ['B', inherited],
    [['=>', some(roles[0], pick(fillers)), some(roles.at(-1)!, pick(fillers))]],
    [['&&', 'A', prop()], prop()],
    [['=>', prop(), leaf()]],
  ] as Rule[];
  return { signature: { classes, roles, fillers }, rules: rules.slice(0, 8), queries };
}

export const ontologyCases: fc.Arbitrary<OntologyCase> = fc
  .array(fc.nat(5039), { minLength: 160, maxLength: 160 })
  .map(build);
