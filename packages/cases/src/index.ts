export { CaseFile } from './case-file.js';
export { CaseReader } from './case-reader.js';
export { BadCases, type Case, type Column, type Row, type Shape } from './row.js';
export { readFacts, withFacts, writeFacts } from './facts.js';
export {
  csvLine,
  lineNumbers,
  problemText,
  ResultTable,
  valueText,
  whateverText,
} from './results.js';
export { sheetColumns, splitRow } from './expected.js';
