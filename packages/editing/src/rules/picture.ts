// One decision as a graph: its rules, which overrides which, and the part that each plays in a case.
import { ownField } from '@klm/common';
import { explain, type Budget, type Case, type Line, type RuleSet } from '@klm/decision';
import { holdingLines, overridesOf, preferencesOf, type Override } from '@klm/decision/internal';
import type { DecisionText } from '@klm/syntax/internal';
import type { RuleDocument } from './document.js';

export interface PicturedRule extends Line {
  readonly isStrict: boolean;
  /** It made the value, does so in some fillings, fights over it, was overridden, or plays no part. */
  readonly role: 'decides' | 'may decide' | 'fights' | 'overridden' | 'idle';
}

export interface Picture {
  readonly rules: readonly PicturedRule[];
  /** From a rule to one that it overrides, by their places. */
  readonly arrows: readonly {
    readonly from: number;
    readonly to: number;
    readonly isLit: boolean;
    /** Whether it wins by a `prefer` line, and not by being narrower. */
    readonly isPreferred: boolean;
  }[];
  /** How many rules there is no room for. */
  readonly omitted: number;
}

const MAX_RULES = 30;

const keyOf = ({ line, text }: Line): string => `${line} ${text}`;

/** The decision with the most lines, and of several such the last. */
export function richestDecision({ rules }: RuleDocument): string {
  const sizeOf = ({ strict, defaults }: DecisionText): number => strict.length + defaults.length;
  return rules.decisions.reduce((best, one) => (sizeOf(one) >= sizeOf(best) ? one : best)).name;
}

/** @param values - A valid case, if there is one. */
export function pictureOf(
  document: RuleDocument,
  rules: RuleSet,
  name: string,
  values: Case | undefined,
  budget: Budget,
): Picture {
  const { strict, defaults } = document.decision(name)!;
  const result = values && explain(rules, values, budget);
  const problem = result?.decisions[name] === null ? result.problems[name] : undefined;
  const hasPath = values && (!problem || problem.kind === 'conflict');
  const deciding = new Set(result?.because[name]!.map(keyOf));
  const fighting = new Set(problem?.kind === 'conflict' ? problem.statements.map(keyOf) : []);
  const holding = new Set(hasPath ? holdingLines(rules, name, values, budget).map(keyOf) : []);
  function roleOf(key: string): PicturedRule['role'] {
    if (deciding.has(key)) return ownField(result?.whatever, name) ? 'may decide' : 'decides';
    if (fighting.has(key)) return 'fights';
    return holding.has(key) ? 'overridden' : 'idle';
  }
  const strictLines = new Set(strict.map(({ source }) => source));
  const all = [...new Set([...strictLines, ...defaults.map(({ source }) => source)])].map(
    (source) => {
      return { ...source, isStrict: strictLines.has(source), role: roleOf(keyOf(source)) };
    },
  );
  const telling = all.toSorted((a, b) => Number(a.role === 'idle') - Number(b.role === 'idle'));
  const shown = telling.slice(0, MAX_RULES).sort((a, b) => a.line - b.line);
  const places = new Map(shown.map((rule, place) => [keyOf(rule), place]));
  const isShown = (a: Line, b: Line): boolean =>
    a !== b && places.has(keyOf(a)) && places.has(keyOf(b));
  const arrowOf = ([winner, loser]: Override, isPreferred: boolean): Picture['arrows'][number] => {
    const [from, to] = [places.get(keyOf(winner))!, places.get(keyOf(loser))!];
    return {
      from,
      to,
      isPreferred,
      isLit:
        !['idle', 'may decide'].includes(shown[from]!.role) && shown[to]!.role === 'overridden',
    };
  };
  const both = [
    ...preferencesOf(rules, name, isShown, budget).map((pair) => arrowOf(pair, true)),
    ...overridesOf(rules, name, isShown, budget).map((pair) => arrowOf(pair, false)),
  ];
  // Where one alternative of a line is narrower and another is preferred, there is one arrow.
  const arrows = [...new Map(both.map((arrow) => [`${arrow.from} ${arrow.to}`, arrow])).values()];
  // A strict line overrides any default, so it gets arrows only to those of this case.
  const overridden =
    result?.overridden[name]!.flatMap((line) => places.get(keyOf(line)) ?? []) ?? [];
  for (const [from, { isStrict, role }] of shown.entries()) {
    if (isStrict && role === 'decides')
      arrows.push(...overridden.map((to) => ({ from, to, isLit: true, isPreferred: false })));
  }
  return { rules: shown, arrows, omitted: all.length - shown.length };
}
