import type { Cell } from '../domains/cells.js';

/** Why a variable has no value. An input can only be missing. */
export type NoValue = 'missing' | 'gap' | 'conflict' | 'blocked';

/** How a variable came out: in a cell, or with no value. */
export type Outcome = Cell | NoValue;

/** The outcome of each variable, by its number: the inputs, and then any decisions made so far. */
export type Outcomes = readonly Outcome[];

export const isCell = (outcome: Outcome): outcome is Cell => typeof outcome === 'number';
