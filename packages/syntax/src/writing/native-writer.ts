import type { Deadline } from '../budget.js';
import type { Directives } from '../values/directives.js';
import { writeStatement, type Statement } from '../values/statement.js';
import { quoted } from '../rules/spellings.js';

export function writeNative(
  statements: readonly Statement[],
  { closure, expectations = [], phrases = [] }: Directives,
  deadline: Deadline,
): string {
  const write = (statement: Statement): string => {
    deadline.tick(8);
    return writeStatement(statement);
  };
  const lines = [
    ...(closure ? [`closure ${closure}`] : []),
    ...statements.map(write),
    ...expectations.map(
      ({ query, entailed }) => `${entailed ? 'expect' : 'reject'} ${write(query)}`,
    ),
    ...phrases.map(({ atom, holds, fails }) => `phrase ${atom} ${quoted(holds)} ${quoted(fails)}`),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
