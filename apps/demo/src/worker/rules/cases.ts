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
    .replace(/Choose with --(?:dates|decimal|percent).*/, 'Choose how to read it.')
    .replace(/Choose with --sheet.*/, 'Name one in the field above.');

async function* piecesOf(file: Blob): AsyncGenerator<Uint8Array> {
  const pieces = file.stream().getReader();
  for (let piece = await pieces.read(); !piece.done; piece = await pieces.read()) yield piece.value;
}

/** A row for the page, and its cells for the download, which are those of the command line. */
function decideRow(rules: RuleSet, table: ResultTable, row: Row): [TableRow, string[]] {
  const place = { line: row.line, id: row.id ?? '' };
  const { given, expected } = splitRow(row.error ? {} : row.values, rules);
  try {
    if (row.error) throw row.error;
    const result = rules.decide(given, CASE_BUDGET);
    const wrong = mismatches(rules, result, expected, { values: given, digits: row.digits });
    const cells = table.cells(
      row.id,
      result,
      wrong.map((one) => `${one.decision}: expected ${valueText(one.expected)}`),
    );
    const values = rules.decisions.map(({ name }) => {
      const value = result.decisions[name] ?? null;
      const wanted = wrong.find(({ decision }) => decision === name)?.expected;
      return {
        text: value === null ? '' : valueText(value),
        expected: wanted === undefined ? undefined : valueText(wanted),
      };
    });
    const [problems, because] = cells.slice(-2) as [string, string];
    let state: RowState = row.doubts ? 'doubtful' : 'decided';
    if (Object.keys(result.problems).length > 0) state = 'undecided';
    if (wrong.length > 0) state = 'failed';
    return [{ ...place, state, values, problems, because, given }, cells];
  } catch (error) {
    if (!(error === row.error || error instanceof CaseError || error instanceof TimeoutError))
      throw error;
    const problems = withoutFlags((error as Error).message);
    const values = rules.decisions.map(() => ({ text: '' }));
    const shown = { ...place, values, problems, because: '', given: row.error ? undefined : given };
    return [
      { ...shown, state: 'bad' },
      table.cellsOfError(row.id, `Line ${row.line}: ${problems}`),
    ];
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
      const [shown, cells] = decideRow(rules, table, row);
      lines.push(csvLine(cells));
      byState[shown.state].push(shown);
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
    decisions: unread,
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
