import { Deadline } from '@klm/common';
import type { Budget, Line, Value } from '@klm/syntax';
import type { Case } from '../evaluation/case.js';
import type { Core } from '../evaluation/core.js';
import { isCell } from '../evaluation/outcome.js';
import type { Result } from '../evaluation/result.js';
import type { Verdict } from '../evaluation/verdict.js';
import { sourcesOf } from '../program/lines.js';
import type { Decision, Rule } from '../program/statements.js';
import { adviseOnCase } from '../proofs/fixes.js';
import type { Advice, Fix } from '../proofs/fixes.js';
import { CompiledRules } from '../rule-set.js';
import type { RuleSet } from '../rule-set.js';
import { groundsText, showsNarrower } from './grounds.js';
import { holdingIn } from './holding.js';
import type { Holding } from './holding.js';
import { knownOf, Working } from './working.js';

/** A result, with what else a person may want to know of it. */
export interface Explanation extends Result {
  /** By decision: the defaults whose conditions are known to hold, but which give another value. */
  readonly overridden: Readonly<Record<string, readonly Line[]>>;
  /** By decision: the lines of which any one would settle its conflict. */
  readonly fixes: Readonly<Record<string, readonly Fix[]>>;
  /** By decision: sentences on what makes a line the narrower, and on why a conflict has no fix. */
  readonly notes: Readonly<Record<string, readonly string[]>>;
  /** By amount: its sum with the numbers of the case put in, and then the same for each definition in it. */
  readonly working: Readonly<Record<string, readonly string[]>>;
  /** The fallbacks that the case takes, by input. */
  readonly fallbacks: Readonly<Record<string, Value>>;
}

interface Details extends Advice {
  readonly overridden: readonly Line[];
}

/** The overrides of one rule to account for: none if a sure one is plain from the two conditions. */
function winnersOver(
  loser: Rule,
  { sure, possible }: Holding,
  cited: ReadonlySet<Line>,
  overrides: (rule: Rule, other: Rule) => boolean,
): Rule[] {
  const isCited = ({ source }: Rule): boolean => cited.has(source);
  const winners = sure.filter((rule) => overrides(rule, loser));
  if (winners.length === 0)
    return possible.filter((rule) => isCited(rule) && overrides(rule, loser));
  const shown = winners.some(isCited) ? winners.filter(isCited) : winners;
  return shown.some((rule) => showsNarrower(rule, loser)) ? [] : shown.slice(0, 1);
}

function ofValue(
  core: Core,
  decision: Decision,
  { outcome, lines }: Verdict,
  holding: Holding,
  deadline: Deadline,
): Details {
  const losers =
    decision.kind === 'amount'
      ? holding.others
      : holding.rules.filter(({ value }) => value !== outcome);
  const cited = new Set(lines);
  const isByDefaults = holding.possible.some(({ source }) => cited.has(source));
  const rulebook = core.rulebookOf(decision);
  const overrides = (rule: Rule, other: Rule): boolean => rulebook.overrides(rule, other, deadline);
  const notes = (isByDefaults ? losers : []).flatMap((loser) =>
    winnersOver(loser, holding, cited, overrides).flatMap((winner) =>
      groundsText(core, decision, [winner, loser], deadline),
    ),
  );
  return { overridden: sourcesOf(losers), fixes: [], notes: [...new Set(notes)] };
}

/** Decides a case, and also says what was overridden and what would settle each conflict. */
export function explain(rules: RuleSet, values: Case, budget?: Budget): Explanation {
  const deadline = new Deadline(budget);
  const own = CompiledRules.of(rules);
  const core = own.open();
  const { decisions } = core.program;
  const verdicts = own.settle(values, deadline);
  const given = own.cases.read(values);
  const decided = decisions.filter((_, at) => isCell(verdicts[at]!.outcome));
  const holdings = holdingIn(core, given, decided, deadline);
  const holdingOf = new Map(decided.map((decision, at) => [decision, holdings[at]!]));
  const details = decisions.map((decision, at): Details => {
    const verdict = verdicts[at]!;
    const holding = holdingOf.get(decision);
    if (holding) return ofValue(core, decision, verdict, holding, deadline);
    if (verdict.outcome !== 'conflict') return { overridden: [], fixes: [], notes: [] };
    return { overridden: [], ...adviseOnCase(own, decision, given, verdict, deadline) };
  });
  const byDecision = <Field extends keyof Details>(field: Field): Record<string, Details[Field]> =>
    Object.fromEntries(decisions.map(({ name }, at) => [name, details[at]![field]]));
  const amounts = [...decisions.entries()].filter(([, { kind }]) => kind === 'amount');
  const working = new Working(core.program, knownOf(core, given, verdicts));
  return {
    ...core.results.of(verdicts),
    overridden: byDecision('overridden'),
    fixes: byDecision('fixes'),
    notes: byDecision('notes'),
    working: Object.fromEntries(
      amounts.map(([at, one]) => [one.name, working.of(one, verdicts[at]!)]),
    ),
    fallbacks: Object.fromEntries(
      own.cases.fallenBack(values).map(({ name, fallback }) => [name, fallback!]),
    ),
  };
}
