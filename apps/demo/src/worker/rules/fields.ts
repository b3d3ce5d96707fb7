// The fields of the form, which are read as the cells of a sheet are.
import { BadCases, readFacts, type Column } from '@klm/cases';
import type { Case, Declaration, RuleSet } from '@klm/decision';
import { tokensOf } from '@klm/editing';
import type { Fields } from '../../work.js';

export function readField(column: Column, text: string): unknown {
  try {
    return readFacts([`${column.name}="${text.trim()}"`], { columns: [column] })[column.name];
  } catch (error) {
    if (!(error instanceof BadCases)) throw error;
    throw new BadCases(error.message.replace(/Choose with --.*/, 'Write the one that is meant.'));
  }
}

/** The case in the form, which has no field for a name that is no longer an input. */
export function caseIn(values: Fields, { inputs }: RuleSet): Case {
  const filled = inputs.filter(
    ({ name }) => Object.hasOwn(values, name) && values[name]!.trim() !== '',
  );
  return Object.fromEntries(
    filled.map((input) => [input.name, readField(input, values[input.name]!)]),
  ) as Case;
}

/** The comment on each input's line, in the order of the inputs. */
export function helpFor(inputs: readonly Declaration[], text: string): string[] {
  const lines = text.split('\n');
  return inputs.map(({ line }) => {
    const written = lines[line - 1] ?? '';
    const comment = tokensOf(written, { inComment: false }).find(({ kind }) => kind === 'comment');
    return comment
      ? written
          .slice(comment.from)
          .replace(/^(?:#+|\/\/)\s*/, '')
          .trim()
      : '';
  });
}
