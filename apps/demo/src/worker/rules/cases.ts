// Decides a file of cases, and sorts the rows for a table.
import { CaseReader, csvLine, ResultTable, sheetColumns, splitRow, valueText } from '@klm/cases';
import type { Row } from '@klm/cases';
import { CaseError, mismatches, TimeoutError, type RuleSet } from '@klm/decision';
import type { Habits, RowState, TableRow } from '../../rules/protocol.js';
import { report } from '../problem.js';

const PAGE = 50;
const CASE_BUDGET = { timeoutMs: 5000 };
const REPORT_EVERY_MS = 100;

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
    return { state: Object.keys(result.problems).length > 0 ? 'undecided' : 'decided', cells };
  } catch (error) {
    if (!(error === row.error || error instanceof CaseError || error instanceof TimeoutError))
      throw error;
    const message = (error as Error).message.replace(/Choose with --.*/, 'Choose how to read it.');
    return { state: 'bad', cells: table.cellsOfError(row.id, `Line ${row.line}: ${message}`) };
  }
}

export async function decideCases(rules: RuleSet, file: Blob, habits: Habits): Promise<void> {
  const warnings: string[] = [];
  const reader = new CaseReader({ columns: sheetColumns(rules), ...habits }, (warning) =>
    warnings.push(warning),
  );
  const table = new ResultTable(rules.decisions.map(({ name }) => name));
  const byState: Record<RowState, TableRow[]> = { bad: [], failed: [], undecided: [], decided: [] };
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
  const pieces = file.stream().getReader();
  for (let piece = await pieces.read(); !piece.done; piece = await pieces.read())
    take(reader.push(piece.value));
  take(reader.end());

  const { bad, failed, undecided, decided } = byState;
  const sorted = bad.concat(failed, undecided, decided);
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
      decided: decided.length,
    },
    warnings,
    pages: new Blob([pages.join('')]),
    pageEnds,
    // Without the mark, a spreadsheet takes the file for Windows-1252.
    csv: new Blob(['\uFEFF', lines.join('')], { type: 'text/csv' }),
  });
}
