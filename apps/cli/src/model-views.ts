// What is printed of each representation of a model.
import type { DiagramModel, FormulaModel, World, WorldModel } from '@klm/models';
import type { Statement } from '@klm/syntax';
import { formulaOf, formulaTable } from './formula-table.js';
import type { Job } from './job.js';
import { paint } from './terminal.js';
import { count as counted } from './text.js';
import { MAX_COLUMNS, worldTable, type Section } from './world-table.js';

export interface ViewOptions {
  readonly json?: boolean;
  readonly max?: number;
  readonly all?: boolean;
}

type Rank = number | null;

/** What to print of a model: its JSON, or its lines. */
interface View {
  json(): object;
  lines(): Iterable<string>;
}

function* first<T>(max: number, items: () => Iterable<T>): Generator<T> {
  if (max === 0) return;
  let taken = 0;
  for (const item of items()) {
    yield item;
    taken++;
    if (taken === max) return;
  }
}

const finiteRanks = (model: { height: number }): number[] => [...Array(model.height).keys()];

export function formulaView(model: FormulaModel, options: ViewOptions, job: Job): View {
  function* ranks(): Generator<object> {
    for (const rank of finiteRanks(model)) yield formulaOf(model, rank, job);
  }
  return {
    json: () => ({ ranks: ranks(), infinite: formulaOf(model, null, job) }),
    lines: () => formulaTable(model, [...finiteRanks(model), null], options.all ?? false, job),
  };
}

export function worldView(
  model: WorldModel | DiagramModel,
  atoms: readonly string[],
  formula: Statement | undefined,
  options: ViewOptions,
  job: Job,
): View {
  const isDiagram = model.representation === 'diagram';
  const asked = options.all ? Infinity : options.max;
  const usual = options.json ? 1000 : 8;
  // Rows of hundreds of atoms on every rank show nothing, so they are listed only on request.
  const max = asked ?? (atoms.length > MAX_COLUMNS ? 0 : usual);

  function* inTime(worlds: Iterable<World>): Generator<World> {
    for (const world of worlds) {
      job.checkTime();
      yield world;
    }
  }

  function sectionOf(rank: Rank): Section {
    job.checkTime();
    const list = (): Iterable<World> =>
      inTime(isDiagram ? model.rows(rank, { ...job.budget, atoms }) : model.worlds(rank));
    return { rank, count: model.count(rank), list };
  }

  function typicalOf(source: Statement): Section {
    const found = model.mostTypical(source, job.budget);
    const list = (): Iterable<World> =>
      inTime('rows' in found ? found.rows({ ...job.budget, atoms }) : found.worlds());
    return { rank: found.rank, count: found.count, list };
  }

  function describe({ count, list }: Section, most: number): object {
    const listed = first(most, list);
    return isDiagram ? { count: String(count), rows: listed } : { count, worlds: listed };
  }

  function* ranks(): Generator<object> {
    for (const rank of finiteRanks(model)) yield describe(sectionOf(rank), max);
  }

  const typical = formula && typicalOf(formula);
  const total = 1n << BigInt(model.base.atoms.length);
  return {
    json: () => ({
      ranks: ranks(),
      infinite: describe(sectionOf(null), max),
      typical: typical && {
        formula: formula.text,
        rank: typical.rank,
        ...describe(typical, asked ?? usual),
      },
    }),
    *lines() {
      if (typical?.rank === null) yield `${formula!.text} is impossible: it has no typical world.`;
      else if (typical) {
        yield `The most typical worlds of ${formula.text}:`;
        yield* worldTable([typical], atoms, asked ?? usual, total);
      } else {
        yield* worldTable([...finiteRanks(model), null].map(sectionOf), atoms, max, total);
        if (!model.complete) {
          const built = `More worlds lie above the ${counted(model.height, 'rank')} built.`;
          yield* ['', `${built} --ranks N sets that limit, for as many as fit in memory.`];
        }
        if (asked !== undefined || max > 0) return;
        yield* ['', paint('faint', 'To see worlds, add --atoms a,b,c or --typical FORMULA.')];
      }
    },
  };
}
