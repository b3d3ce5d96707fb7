import { strict, type Statement } from '@klm/syntax';
import { checked, materialOf } from '@klm/syntax/internal';

/** The material form of a statement, which remembers the statement that it came from. */
export type MaterialStatement = Statement & {
  /** The statement as the base has it. */
  readonly original: Statement;
};

/** Turns each `A |~ B` into `A => B`, in the same place. */
export function materialise(statements: readonly Statement[]): MaterialStatement[] {
  return statements.map((given, index) => {
    const original = checked(given, `item ${index + 1}`);
    const { line, column } = original;
    const material = original.kind === 'strict' ? original : strict(materialOf(original));
    return { ...material, line, column, original };
  });
}

export function originalOf(statement: Statement): Statement {
  return (statement as Partial<MaterialStatement>).original ?? statement;
}

/**
 * Dematerialisation, algorithm 10: undoes {@link materialise} in each justification. It goes by
 * origin and not by formula, so `a => b` and `a |~ b` stay apart.
 */
export function dematerialise(justifications: readonly (readonly Statement[])[]): Statement[][] {
  return justifications.map((justification) => justification.map(originalOf));
}
