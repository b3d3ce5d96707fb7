export { CaseReader } from './case-reader.js';
export { BadCases, type Case, type Column, type Row, type Shape } from './row.js';
export { readFacts, writeFacts } from './facts.js';
export { csvLine, lineNumbers, problemText, ResultTable, valueText } from './results.js';
export { sheetColumns, splitRow } from './expected.js';
