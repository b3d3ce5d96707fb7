// The whole commands that are timed.
import {
  generateBase,
  generateQueries,
  ladder,
  taxonomy,
  tower,
  type Generated,
} from '@klm/generator';
import { disguisedTaxonomy, disjunctiveTower, grid, random } from './inputs.js';
import { searchHeavy, strictTower, taxonomyWithClashes } from './inputs.js';
import type { Workload, Workloads } from './workloads.js';

const known = (base: Generated): string[] => base.queries.map(({ query }) => query);
const slow = (workload: Workload): Workload => ({ ...workload, isSlow: true });

export function suite(make: Workloads): Record<string, Workload> {
  const [onGrid, onRandom] = [grid(), random()];
  const mixed = { ...onGrid, queries: generateQueries(onGrid.text, { count: 10_000 }).join('\n') };
  const large = taxonomy(100_000);
  const small = taxonomy(10_000);
  // The last class on the highest rank inherits the root's own default.
  const exception = small.queries[2]!.query.split(' ')[0]!;
  const nonHorn = generateBase({ ranks: 20, statements: 10_000, complexity: 4 });
  const heavy = searchHeavy(20, 2000);
  const all = { max: Infinity, count: 1024, size: 20 };
  const complex = (statements: number): Generated =>
    generateBase({ ranks: 20, statements, complexity: 3 });
  const gridQuery = process.env.KLM_CORPUS ? '99.2 |~ 99' : 'c99 |~ c98';
  const gridName = `${onGrid.name}, its top rank explained`;
  const towerName = 'tower(1000), its longest chain explained';
  return {
    start: make.query('S: one statement', { name: '', text: 'a |~ b', queries: 'a |~ b' }),
    grid: make.query(`${onGrid.name} and its queries`, onGrid),
    mixed: make.query(`${onGrid.name}, 10,000 mixed queries`, mixed),
    rational: make.query(`${onRandom.name}, rational`, onRandom),
    lexicographic: make.query(`${onRandom.name}, lexicographic`, onRandom, 'lexicographic'),
    systemW: make.query(`${onRandom.name}, System W`, onRandom, 'system-w'),
    tower: make.rank('tower(1000)', tower(1000)),
    small: make.rank('taxonomy(10,000)', small),
    large: make.rank('taxonomy(100,000)', large),
    yes: make.explain('taxonomy(100,000), a yes explained', large, { query: 2, count: 1 }),
    no: make.explain('taxonomy(100,000), a no explained', large, { query: 3, count: 0 }),
    ladder: make.explain('ladder(10), all 1,024 justifications', ladder(10), all),
    firstTen: make.explain('ladder(200), the first ten', ladder(200), { count: 10, size: 400 }),
    worlds: make.worlds('tower(25), 26 atoms, as worlds', tower(25), 26),
    towerDiagram: make.diagram('tower(1000)', tower(1000).text, known(tower(1000))),
    gridDiagram: make.diagram(onGrid.name, onGrid.text, [gridQuery]),
    smallDiagram: make.diagram('taxonomy(10,000)', small.text, known(small)),
    shuffledDiagram: make.diagram(
      'taxonomy(10,000), shuffled and negated',
      disguisedTaxonomy(10_000).text,
      known(small),
    ),
    randomDiagram: make.diagram(random(40, 40).name, random(40, 40).text, []),
    conclude: make.conclude('taxonomy(100,000), all conclusions', large, 'rational'),
    concludeLex: make.conclude(
      'taxonomy(100,000), all conclusions, lexicographic',
      large,
      'lexicographic',
    ),
    noClash: make.clashes('taxonomy(10,000), shown to have no clash', small, 0),
    clashes: make.clashes(
      'taxonomy(10,000) with rivals, ten clashes',
      taxonomyWithClashes(10_000),
      10,
    ),
    impacts: make.known(
      'taxonomy(10,000), a c-inference that needs the search',
      small.text,
      `${exception} |~ f0`,
      'c-inference',
      true,
    ),
    overrides: make.overrides(50),
    disguised: make.rank('taxonomy(100,000), shuffled and negated', disguisedTaxonomy(100_000)),
    disjunctive: make.rank('tower(1000), made non-Horn', disjunctiveTower(1000)),
    disjunctiveLarge: make.rank('tower(10,000), made non-Horn', disjunctiveTower(10_000)),
    strict: make.rank('tower(10,000), strict links', strictTower(10_000, 'implication')),
    never: make.rank('tower(10,000), links as `~> -`', strictTower(10_000, 'never')),
    strictLarge: slow(
      make.rank('tower(150,000), strict links', strictTower(150_000, 'implication')),
    ),
    neverLarge: slow(make.rank('tower(150,000), links as `~> -`', strictTower(150_000, 'never'))),
    complex: make.rank('complexity 3, 10,000 statements', complex(10_000)),
    complexLarge: slow(make.rank('complexity 3, 100,000 statements', complex(100_000))),
    gridBasic: make.reasons(gridName, onGrid.text, gridQuery, 'basic-relevant'),
    gridMinimal: make.reasons(gridName, onGrid.text, gridQuery, 'minimal-relevant'),
    towerLex: make.reasons(towerName, tower(1000).text, 'c999 |~ c0', 'lexicographic'),
    towerW: make.reasons(towerName, tower(1000).text, 'c999 |~ c0', 'system-w'),
    nonHorn: make.rank('non-Horn, 10,000 statements on 20 ranks', nonHorn),
    nonHornDpll: make.rank('non-Horn, 10,000 statements on 20 ranks', nonHorn, 'dpll'),
    heavy: make.rank('2,000 statements tied to 3-SAT', heavy),
    heavyDpll: make.rank('2,000 statements tied to 3-SAT', heavy, 'dpll'),
    rationalDpll: make.query(`${onRandom.name}, rational`, onRandom, 'rational', 'dpll'),
    lexicographicDpll: make.query(
      `${onRandom.name}, lexicographic`,
      onRandom,
      'lexicographic',
      'dpll',
    ),
    ladderDpll: make.explain('ladder(10), all 1,024 justifications', ladder(10), all, 'dpll'),
  };
}
