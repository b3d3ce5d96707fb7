import { bracketedAt } from '../reading/bracketed.js';
import { atomsOf, type Formula } from '../values/formula.js';
import { isName } from '../values/name.js';
import { NATIVE, spell } from '../values/print.js';
import { defeasible, type Statement } from '../values/statement.js';
import { CLKR } from './clkr-writer.js';

/**
 * A default whose text can be read back, and can be added to the file that `like` comes from: a
 * conditional where that is one, or where only CLKR can spell a name.
 */
export function defaultFor(antecedent: Formula, consequent: Formula, like?: Statement): Statement {
  const statement = defeasible(antecedent, consequent);
  const isNative = [...atomsOf([antecedent, consequent])].every(isName);
  if (isNative && !(like && bracketedAt(like.text) === 'conditional')) return statement;
  const spelling = isNative && /&|\|\||>/.test(like!.text) ? NATIVE : CLKR;
  return {
    ...statement,
    text: `(${spell(consequent, spelling)} | ${spell(antecedent, spelling)})`,
  };
}
