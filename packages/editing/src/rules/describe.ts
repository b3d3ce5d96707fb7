// What an editor says of the name or the line of a rule set that is pointed at.
import { compileRules, LimitError, TimeoutError, type Budget, type Line } from '@klm/decision';
import { describeLine, overridesOf } from '@klm/decision/internal';
import { citing } from '../notes.js';
import { typeOf, type RuleDocument } from './document.js';

async function aboutLine(document: RuleDocument, line: Line, budget: Budget): Promise<string> {
  using rules = await compileRules(document.text, budget);
  const isIt = (other: Line): boolean => other.line === line.line && other.text === line.text;
  const owners = document.rules.decisions.filter(({ defaults }) =>
    defaults.some(({ source }) => isIt(source)),
  );
  const overrides = owners.flatMap(({ name }) =>
    overridesOf(rules, name, (a, b) => isIt(a) || isIt(b), budget),
  );
  const winners = overrides.filter(([, loser]) => isIt(loser)).map(([winner]) => winner);
  const losers = overrides.filter(([winner]) => isIt(winner)).map(([, loser]) => loser);
  const overridden =
    winners.length > 0
      ? citing('It is overridden by:', winners)
      : `No ${owners.some(({ ordered }) => ordered) ? 'earlier' : 'narrower'} default overrides it.`;
  return [
    describeLine(rules, line).join('\n'),
    ...(owners.length > 0 ? [overridden] : []),
    ...(losers.length > 0 ? [citing('It overrides:', losers)] : []),
  ].join('\n\n');
}

export async function describeInRules(
  document: RuleDocument,
  offset: number,
  budget: Budget,
): Promise<string | undefined> {
  const declaration = document.declarationOf(document.useAt(offset)?.atom ?? '');
  const parts: string[] = [];
  if (declaration) {
    const role = document.decision(declaration.name) ? 'a decision' : 'an input';
    parts.push(
      `${declaration.name} is ${role} (line ${declaration.line}): ${typeOf(declaration)}.`,
    );
  }
  const definition = document.rules.definitions.get(document.useAt(offset)?.atom ?? '');
  if (definition) {
    const { name, line, text, amount } = definition;
    const kind = amount ? (amount.isDate ? 'a date' : 'a sum') : 'a condition';
    parts.push(`${name} names ${kind} (line ${line}): ${text}`);
  }
  const line = document.hasErrors ? undefined : document.lineAt(offset);
  try {
    if (line) parts.push(await aboutLine(document, line, budget));
  } catch (error) {
    if (!(error instanceof TimeoutError || error instanceof LimitError)) throw error;
    parts.push(error.message);
  }
  return parts.join('\n\n') || undefined;
}
