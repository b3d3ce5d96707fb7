/** The largest input that is read. Anything past these is refused with a {@link LimitError}. */
export const LIMITS: {
  /** The size of one file. */
  readonly bytes: number;
  /** The number of statements in one file. */
  readonly statements: number;
  /** The depth of brackets, with each repeated `!` or chained `=>` counted as a level. */
  readonly nesting: number;
} = { bytes: 32 * 1024 * 1024, statements: 500_000, nesting: 500 };

export function tooManyStatements(): string {
  return `The input is past the limit of ${LIMITS.statements.toLocaleString('en')} statements.`;
}
