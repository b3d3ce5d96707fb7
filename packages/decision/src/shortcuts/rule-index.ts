// An index from cells to statements: a tree that cuts the cells of one variable in two at each node.
// A statement goes to the side on which all its cells lie, or else to a third branch that every search
// visits. So no search misses one, and each is still tested at its leaf.
import { canBothPass, passesAll, type Test } from '../evaluation/conditions.js';
import { isCell, type Outcomes } from '../evaluation/outcome.js';
import {
  canPass,
  scanning,
  type Finder,
  type FinderOf,
  type Tested,
} from '../evaluation/rulebook.js';
import { rangesOf, type Cells } from '../domains/cells.js';
import { bestCut, type Cut } from './cuts.js';

/** So few statements are tested sooner than they are told apart. */
const LEAF_SIZE = 6;
const SEARCHES_BEFORE_TREE = 8;
const MAX_DEPTH = 200;
/** A statement such as `zone in (a, q)` is entered once for each of its ranges, up to so many times. */
const MAX_PIECES = 8;

/** A statement, or a piece of one. No case passes two pieces of the same statement. */
interface Entry extends Tested {
  readonly place: number;
}

interface Fork extends Cut {
  readonly below: Node;
  readonly above: Node;
  readonly across: Node;
}

type Node = Fork | Entry[];

function piecesOf({ tests }: Tested, place: number): Entry[] {
  let pieces = [tests];
  for (const [at, { variable, cells }] of tests.entries()) {
    if (cells.length === 2 || (pieces.length * cells.length) / 2 > MAX_PIECES) continue;
    const ranges = rangesOf(cells);
    pieces = pieces.flatMap((piece) =>
      ranges.map((range) => piece.with(at, { variable, cells: range })),
    );
  }
  return pieces.map((piece) => ({ tests: piece, place }));
}

function cellsOn(tests: readonly Test[], variable: number): Cells | undefined {
  for (const test of tests) if (test.variable === variable) return test.cells;
  return undefined;
}

function nodeOf(entries: Entry[], depth: number): Node {
  const cut = entries.length > LEAF_SIZE && depth < MAX_DEPTH ? bestCut(entries) : undefined;
  if (!cut) return entries;
  const [below, above, across]: [Entry[], Entry[], Entry[]] = [[], [], []];
  for (const entry of entries) {
    const cells = cellsOn(entry.tests, cut.variable);
    if (cells && cells.at(-1)! <= cut.cell) below.push(entry);
    else if (cells && cells[0]! >= cut.cell) above.push(entry);
    else across.push(entry);
  }
  return {
    variable: cut.variable,
    cell: cut.cell,
    below: nodeOf(below, depth + 1),
    above: nodeOf(above, depth + 1),
    across: nodeOf(across, depth + 1),
  };
}

function collectPassing(node: Node, outcomes: Outcomes, places: number[]): void {
  if (Array.isArray(node)) {
    for (const { tests, place } of node) if (passesAll(tests, outcomes)) places.push(place);
    return;
  }
  const outcome = outcomes[node.variable]!;
  if (isCell(outcome))
    collectPassing(outcome < node.cell ? node.below : node.above, outcomes, places);
  collectPassing(node.across, outcomes, places);
}

function collectOverlapping(node: Node, others: readonly Test[], places: Set<number>): void {
  if (Array.isArray(node)) {
    for (const { tests, place } of node) if (canBothPass(tests, others)) places.add(place);
    return;
  }
  const cells = cellsOn(others, node.variable);
  if (!cells || cells[0]! < node.cell) collectOverlapping(node.below, others, places);
  if (!cells || cells.at(-1)! > node.cell) collectOverlapping(node.above, others, places);
  collectOverlapping(node.across, others, places);
}

class RuleIndex<Item extends Tested> implements Finder<Item> {
  readonly #scanning: Finder<Item>;
  #searches = 0;
  #root: Node | undefined;

  constructor(private readonly items: readonly Item[]) {
    this.#scanning = scanning(items);
  }

  passing(outcomes: Outcomes): readonly Item[] {
    const root = this.#tree();
    if (!root) return this.#scanning.passing(outcomes);
    const places: number[] = [];
    collectPassing(root, outcomes, places);
    return this.#at(places);
  }

  overlapping(tests: readonly Test[]): readonly Item[] {
    const root = this.#tree();
    if (!root) return this.#scanning.overlapping(tests);
    const places = new Set<number>();
    collectOverlapping(root, tests, places);
    return this.#at([...places]);
  }

  /** Nothing for the first few searches, which is all that one case takes. */
  #tree(): Node | undefined {
    if (this.#root) return this.#root;
    this.#searches++;
    if (this.#searches <= SEARCHES_BEFORE_TREE) return undefined;
    const entries = this.items.flatMap((item, place) =>
      canPass(item) ? piecesOf(item, place) : [],
    );
    this.#root = nodeOf(entries, 0);
    return this.#root;
  }

  #at(places: number[]): Item[] {
    if (places.length > 1) places.sort((a, b) => a - b);
    return places.map((place) => this.items[place]!);
  }
}

export const indexed: FinderOf = (items) =>
  items.length > LEAF_SIZE ? new RuleIndex(items) : scanning(items);
