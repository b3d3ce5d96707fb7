const BETWEEN_STATEMENTS = ') && (';

/** The start and the end of a long conjunction, in about so many characters. */
export function abridge(formula: string, length: number): string {
  if (formula.length <= length) return formula;
  const start = formula.slice(0, length >> 1);
  const end = formula.slice(-(length >> 1));
  const until = start.lastIndexOf(BETWEEN_STATEMENTS);
  const from = end.indexOf(BETWEEN_STATEMENTS);
  if (until < 0 || from < 0) return `${start} … ${end}`;
  return `${start.slice(0, until)}) && … && (${end.slice(from + BETWEEN_STATEMENTS.length)}`;
}
