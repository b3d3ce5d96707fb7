/**
 * {@include ../README.md}
 *
 * @module @klm/generator
 */
export { LimitError, ParseError, type BaseSource } from '@klm/syntax';
export { generateBase, type BaseOptions } from './base.js';
export type { Distribution } from './distribution.js';
export { ladder, taxonomy, tower } from './families.js';
export type { Generated } from './generated.js';
export { generateQueries, type QuerySetOptions } from './queries.js';
