// Sets of worlds as a table: one world to a line, or one row with "either" cells.
import type { World } from '@klm/models';
import { paint } from './terminal.js';
import { grouped, literal, more, named } from './text.js';

/** Past this many atoms, a row is a list of literals and not a line of cells. */
export const MAX_COLUMNS = 26;
const MAX_DIGITS = 15;

/** The worlds of one rank, or those of them that satisfy a formula. */
export interface Section {
  readonly rank: number | null;
  readonly count: number | bigint;
  /** The worlds, or the rows if `count` is a bigint. */
  readonly list: () => Iterable<World>;
}

function amountOf(count: number | bigint, all: boolean): string {
  const digits = String(count);
  if (all || digits.length <= MAX_DIGITS) return grouped(count);
  return `≈${digits[0]}.${digits.slice(1, 3)}e${digits.length - 1}`;
}

function cellsOf(row: World, atoms: readonly string[], all: boolean): string {
  if (atoms.length <= MAX_COLUMNS) {
    const cell = (atom: string): string => {
      if (!Object.hasOwn(row, atom)) return '-';
      return row[atom] ? 'T' : '.';
    };
    return atoms.map((atom) => cell(atom).padEnd(atom.length)).join('  ');
  }
  const trueFirst = Object.entries(row).sort(([, a], [, b]) => Number(b) - Number(a));
  const literals = trueFirst.map(([atom, value]) => literal(atom, value));
  return named(literals, all) || 'any world';
}

function* bodyOf(section: Section, atoms: readonly string[], max: number): Generator<string> {
  const { count } = section;
  const isRows = typeof count === 'bigint';
  let shown = 0;
  for (const row of isRows && max === 0 ? [] : section.list()) {
    if (shown === max) {
      yield isRows ? paint('faint', '… and more rows (--all shows them)') : more(count - max);
      return;
    }
    shown++;
    yield cellsOf(row, atoms, max === Infinity);
  }
  if (shown === 0) yield '';
}

export function* worldTable(
  sections: readonly Section[],
  atoms: readonly string[],
  max: number,
  total: number | bigint,
): Generator<string> {
  const all = max === Infinity;
  const amounts = sections.map(({ count }) => amountOf(count, all));
  const widest = amounts.reduce((most, { length }) => Math.max(most, length), 'worlds'.length);
  const width = Math.max(widest, amountOf(total, all).length);
  const line = (rank: string, amount: string, rest: string): string =>
    `${rank.padEnd(8)}  ${amount.padStart(width)}  ${rest}`.trimEnd();
  const isTable = atoms.length <= MAX_COLUMNS;
  yield paint('heading', line('rank', 'worlds', isTable ? atoms.join('  ') : ''));
  for (const [index, section] of sections.entries()) {
    let label: [string, string] = [String(section.rank ?? 'infinite'), amounts[index]!];
    for (const cells of bodyOf(section, atoms, max)) {
      yield line(...label, cells);
      label = ['', ''];
    }
  }
}
