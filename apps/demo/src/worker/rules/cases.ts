// Decides a file of cases, and sorts the rows for a table.
import {
  BadCases,
  CaseFile,
  csvLine,
  ResultTable,
  sheetColumns,
  splitRow,
  valueText,
} from '@klm/cases';
import type { Row } from '@klm/cases';
import { CaseError, mismatches, TimeoutError, type RuleSet } from '@klm/decision';
import type { Habits, RowState, TableRow } from '../../rules/rule-messages.js';
import { report } from '../problem.js';

const PAGE = 50;
const CASE_BUDGET = { timeoutMs: 5000 };
const REPORT_EVERY_MS = 100;

/** The page has fields where the command line has flags. */
const withoutFlags = (message: string): string =>
  message
    .replace(/Choose with --(?:dates|decimal).*/, 'Choose how to read it.')
    .replace(/Choose with --sheet.*/, 'Name one in the field above.');

async function* piecesOf(file: Blob): AsyncGenerator<Uint8Array> {
  const pieces = file.stream().getReader();
  for (let piece = await pieces.read(); !piece.done; piece = await pieces.read()) yield piece.value;
}

function decideRow(rules: RuleSet, table: ResultTable, row: Row): TableRow {
  try {
    if (row.error) throw row.error;
    const { given, expected } = splitRow(row.values, rules);
    const result = rules.decide(given, CASE_BUDGET);
    const wrong = mismatches(rules, result, expected).map(
      (one) => `${one.decision}: expected ${valueText(one.expected)}`,
    );
    const cells = table.cells(row.id, result, wrong);
    if (wrong.length > 0) return { state: 'failed', cells };
    if (Object.keys(result.problems).length > 0) return { state: 'undecided', cells };
    return { state: row.doubts ? 'doubtful' : 'decided', cells };
  } catch (error) {
    if (!(error === row.error || error instanceof CaseError || error instanceof TimeoutError))
      throw error;
    const message = withoutFlags((error as Error).message);
    return { state: 'bad', cells: table.cellsOfError(row.id, `Line ${row.line}: ${message}`) };
  }
}

export async function decideCases(rules: RuleSet, file: Blob, habits: Habits): Promise<void> {
  const warnings: string[] = [];
  const unread = rules.decisions.map(({ name }) => name);
  const shape = { columns: sheetColumns(rules), unread, ...habits };
  const cases = new CaseFile(shape, (warning) => warnings.push(withoutFlags(warning)));
  const table = new ResultTable(unread);
  const byState: Record<RowState, TableRow[]> = {
    bad: [],
    failed: [],
    undecided: [],
    doubtful: [],
    decided: [],
  };
  const lines = [csvLine(table.columns)];
  let nextReport = performance.now() + REPORT_EVERY_MS;
  function take(rows: readonly Row[]): void {
    for (const row of rows) {
      const { state, cells } = decideRow(rules, table, row);
      lines.push(csvLine(cells));
      byState[state].push({ state, cells: [String(row.line), ...cells] });
      if (performance.now() < nextReport) continue;
      nextReport = performance.now() + REPORT_EVERY_MS;
      report({ kind: 'progress', progress: { phase: 'deciding', done: lines.length - 1 } });
    }
  }
  try {
    for await (const rows of cases.rows(piecesOf(file))) take(rows);
  } catch (error) {
    throw error instanceof BadCases ? new BadCases(withoutFlags(error.message)) : error;
  }

  const { bad, failed, undecided, doubtful, decided } = byState;
  const sorted = bad.concat(failed, undecided, doubtful, decided);
  const pages = Array.from({ length: Math.ceil(sorted.length / PAGE) }, (_, page) =>
    JSON.stringify(sorted.slice(page * PAGE, (page + 1) * PAGE)),
  );
  const bytes = pages.map((page) => new TextEncoder().encode(page));
  const pageEnds: number[] = [];
  for (const { length } of bytes) pageEnds.push((pageEnds.at(-1) ?? 0) + length);
  report({
    kind: 'table',
    columns: ['line', ...table.columns],
    counts: {
      bad: bad.length,
      failed: failed.length,
      undecided: undecided.length,
      doubtful: doubtful.length,
      decided: decided.length,
    },
    warnings,
    pages: new Blob([pages.join('')]),
    pageEnds,
    // Without the mark, a spreadsheet takes the file for Windows-1252.
    csv: new Blob(['\uFEFF', lines.join('')], { type: 'text/csv' }),
  });
}
