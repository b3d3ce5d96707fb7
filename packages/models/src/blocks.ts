// Truth tables, a block at a time. World w makes atom i true when bit i of w is set. Within a block
// the low atoms are fixed bit patterns and the high atoms are constants, so many formulas come out
// true or false for a whole block without a single word being touched.
import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { fold } from '@klm/syntax/internal';

/** A formula's value on each world of a block, or one value for them all. */
export type Column = Int32Array | boolean;

type Connective = 'and' | 'or' | 'xor';

/** A postfix program, as a linked list. A number pushes the atom of that index. */
export interface Program {
  readonly op: Connective | 'not' | boolean | number;
  next?: Program;
}

interface Piece {
  readonly first: Program;
  readonly last: Program;
}

/** Larger blocks take fewer steps, and smaller ones are more often settled whole. This one is 4 KB. */
const BLOCK_ATOMS = 15;
const WORD_ATOMS = 5;
const WORD_PATTERNS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

function piece(op: Program['op']): Piece {
  const instruction = { op };
  return { first: instruction, last: instruction };
}

function sequence(...pieces: Piece[]): Piece {
  return pieces.reduce((before, after) => {
    before.last.next = after.first;
    return { first: before.first, last: after.last };
  });
}

export function compile(formula: Formula, indices: ReadonlyMap<string, number>): Program {
  return fold<Piece>(formula, (node, parts) => {
    switch (node.kind) {
      case 'constant':
        return piece(node.value);
      case 'atom':
        return piece(indices.get(node.name)!);
      case 'not':
        return sequence(parts[0]!, piece('not'));
      case 'implies':
        return sequence(parts[0]!, piece('not'), parts[1]!, piece('or'));
      case 'iff':
        return parts.reduce((a, b) => sequence(a, b, piece('xor'), piece('not')));
      default: {
        const { kind } = node;
        return parts.reduce((a, b) => sequence(a, b, piece(kind)));
      }
    }
  }).first;
}

/** The truth table of some atoms, cut into blocks. */
export class Blocks {
  readonly count: number;
  /** The words in each block. */
  readonly words: number;
  /** The bits of a word that are worlds: all of them, from five atoms up. */
  readonly mask: number;
  readonly #lowAtoms: number;
  readonly #patterns: Int32Array[];
  readonly #registers: Int32Array[] = [];

  constructor(atoms: number) {
    this.#lowAtoms = Math.min(atoms, BLOCK_ATOMS);
    this.count = 2 ** (atoms - this.#lowAtoms);
    this.words = 2 ** Math.max(0, this.#lowAtoms - WORD_ATOMS);
    this.mask = atoms < WORD_ATOMS ? 2 ** (2 ** atoms) - 1 : -1;
    this.#patterns = Array.from({ length: this.#lowAtoms }, (_, atom) =>
      new Int32Array(this.words).map(
        (_, word) => WORD_PATTERNS[atom] ?? -((word >> (atom - WORD_ATOMS)) & 1),
      ),
    );
  }

  /** The part of a whole table that is one block. */
  of(table: Int32Array, block: number): Int32Array {
    return table.subarray(block * this.words, (block + 1) * this.words);
  }

  /**
   * Runs a program on a block. The bits of `block` are the values of the high atoms, which may
   * include atoms beyond the table's own. The result is valid until the next call.
   */
  evaluate(program: Program, block: number, deadline: Deadline): Column {
    const stack: Column[] = [];
    for (let at: Program | undefined = program; at; at = at.next) {
      deadline.tick();
      const { op } = at;
      if (typeof op === 'boolean') stack.push(op);
      else if (typeof op === 'number') {
        stack.push(this.#patterns[op] ?? ((block >> (op - this.#lowAtoms)) & 1) === 1);
      } else {
        const right = op === 'not' ? true : stack.pop()!;
        const left = stack.pop()!;
        stack.push(this.#apply(op === 'not' ? 'xor' : op, left, right, stack.length));
      }
    }
    return stack[0]!;
  }

  #apply(op: Connective, left: Column, right: Column, slot: number): Column {
    if (typeof left === 'boolean') {
      if (typeof right !== 'boolean') return this.#apply(op, right, left, slot);
      return op === 'xor' ? left !== right : op === 'and' ? left && right : left || right;
    }
    if (op !== 'xor' && right === (op === 'or')) return right;
    const { words } = this;
    this.#registers[slot] ??= new Int32Array(words);
    const out = this.#registers[slot];
    if (typeof right === 'boolean') {
      if (op === 'xor' && right) for (let i = 0; i < words; i++) out[i] = ~left[i]!;
      else if (out !== left) out.set(left);
    } else if (op === 'and') for (let i = 0; i < words; i++) out[i] = left[i]! & right[i]!;
    else if (op === 'or') for (let i = 0; i < words; i++) out[i] = left[i]! | right[i]!;
    else for (let i = 0; i < words; i++) out[i] = left[i]! ^ right[i]!;
    return out;
  }
}
