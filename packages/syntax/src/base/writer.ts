import type { Deadline } from '@klm/common';
import { quoted } from '../rules/spellings.js';
import type { Directives, Phrase } from '../directives/tree.js';
import { writeStatement, type Statement } from '../formulas/statement.js';

export function phraseLine({ atom, holds, fails }: Phrase): string {
  return `phrase ${atom} ${quoted(holds)} ${quoted(fails)}`;
}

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
    ...phrases.map(phraseLine),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
