// Decided cases as rows of CSV.
import { enumerated, ownField } from '@klm/common';
import type { Line } from '@klm/syntax';

/** What a rule set gives for a case. */
interface Result {
  readonly decisions: Readonly<Record<string, boolean | string | null>>;
  readonly because: Readonly<Record<string, readonly Line[]>>;
  readonly problems: Readonly<Record<string, Problem>>;
  readonly whatever?: Readonly<Record<string, readonly string[]>>;
}

interface Problem {
  readonly kind: string;
  readonly statements: readonly Line[];
  readonly inputs: readonly string[];
}

/** A cell that a spreadsheet shows as it is, and does not run, and that a terminal does not obey. */
function cellOf(text: string): string {
  if (/^\w[\w .:]*$|^$/.test(text)) return text;
  const shown = text.replace(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
  const isFormula = /^\s*[=+\-@＝＋－＠]|^\t/.test(shown) && !/^-\d+(?:\.\d+)?$/.test(shown);
  const inert = isFormula ? `'${shown}` : shown;
  return /[",;\t\n]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function lineNumbers(lines: readonly Line[]): string {
  return lines.length === 1
    ? `line ${lines[0]!.line}`
    : `lines ${lines.map(({ line }) => line).join(', ')}`;
}

/** The inputs that choose among the lines cited for a decision, as `whatever age is`, if any do. */
export function whateverText(
  { whatever }: Pick<Result, 'whatever'>,
  decision: string,
): string | undefined {
  const inputs = ownField(whatever, decision);
  return inputs && `whatever ${enumerated(inputs)} ${inputs.length === 1 ? 'is' : 'are'}`;
}

export function problemText({ kind, statements, inputs }: Problem): string {
  if (inputs.length > 0) return `${kind} ${inputs.join(', ')}`;
  if (kind === 'gap' && statements.length > 0) return `gap at ${lineNumbers(statements)}`;
  return kind === 'conflict' ? `conflict of ${lineNumbers(statements)}` : kind;
}

export class ResultTable {
  readonly columns: readonly string[];

  constructor(private readonly decisions: readonly string[]) {
    const taken = new Set(decisions.map((name) => name.toLowerCase()));
    const own = (name: string): string => {
      let distinct = name;
      for (let count = 2; taken.has(distinct); count++) distinct = `${name}_${count}`;
      return distinct;
    };
    this.columns = [own('id'), ...decisions, own('problems'), own('because')];
  }

  /** @param failures - More to say among the problems. */
  cells(id: string | undefined, result: Result, failures: readonly string[] = []): string[] {
    const { decisions, because, problems } = result;
    const cells = [id ?? ''];
    const troubles = [...failures];
    const reasons: string[] = [];
    for (const name of this.decisions) {
      const value = decisions[name];
      cells.push(String(value ?? ''));
      const whatever = whateverText(result, name);
      if (value === null)
        troubles.push(`${name}: ${problemText(problems[name]!)}${whatever ? `, ${whatever}` : ''}`);
      else if (whatever)
        reasons.push(`${name}: one of ${lineNumbers(because[name]!)}, ${whatever}`);
      else reasons.push(`${name}: ${lineNumbers(because[name]!)}`);
    }
    cells.push(troubles.join('; '), reasons.join('; '));
    return cells;
  }

  cellsOfError(id: string | undefined, message: string): string[] {
    return [id ?? '', ...this.decisions.map(() => ''), `error: ${message}`, ''];
  }
}

export function csvLine(cells: readonly string[]): string {
  return `${cells.map(cellOf).join(',')}\n`;
}

export function valueText(value: boolean | string | null): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value ?? 'undecided';
}
