// A query can start with "-", the constant false, and would then be taken for an option.
import { Failure } from './failure.js';

export const DASH_HINT =
  'If a query starts with "-", put -- before it, after all options. To say "not", write "!".';

/** The options whose value can be any text. */
const TAKES_TEXT = ['--queries', '--block', '--cases', '--sheet'];

/** Refuses a query that starts with a dash, before its first letters are read as flags. */
export function checkDashes(args: readonly string[]): void {
  for (const [index, arg] of args.entries()) {
    if (arg === '--') return;
    const isFormula = /^-(?!-\w+=).*[\s|~&>^()∣∧∨⊕→↔]/.test(arg);
    if (!isFormula || TAKES_TEXT.includes(args[index - 1] ?? '')) continue;
    throw new Failure(`"${arg}" is not an option. ${DASH_HINT}`);
  }
}
