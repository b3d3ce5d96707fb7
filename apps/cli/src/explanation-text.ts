import type { Citation, ExplainedBase, Explanation, Reason, World } from '@klm/justification';
import { not, printFormula, type Statement } from '@klm/syntax';
import { paint } from './terminal.js';
import { count, listed, more } from './text.js';

const ATOMS_SHOWN = 24;
const REASONS_SHOWN = 10;

/** Joins the reasons that rest on one conflict. */
function byConflict(reasons: readonly Reason[]): Reason[][] {
  const groups = new Map<string, Reason[]>();
  for (const reason of reasons) {
    const key = reason.conflict.map(({ index }) => index).join();
    const group = groups.get(key) ?? [];
    group.push(reason);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function* world(counterexample: World, all: boolean): Generator<string> {
  const entries = Object.entries(counterexample);
  if (entries.length === 0) yield '  any world';
  for (const value of [true, false]) {
    const names = entries.filter((entry) => entry[1] === value).map(([name]) => name);
    const shown = all ? names : names.slice(0, ATOMS_SHOWN);
    const rest = shown.length < names.length ? ` ${more(names.length - shown.length)}` : '';
    if (names.length > 0)
      yield `  ${paint('faint', `${value}`.padEnd(6))}  ${shown.join(', ')}${rest}`;
  }
}

/** The verdict, then the reasons. With `all`, no list is cut short. */
export function* explanationText(
  explanation: Explanation,
  query: Statement,
  all = false,
): Generator<string> {
  const { entailed, closure, rank, bases, complete, timedOut } = explanation;
  const antecedent = printFormula(query.kind === 'strict' ? not(query.formula) : query.antecedent);

  function* section(heading: string, statements: readonly Citation[]): Generator<string> {
    yield '';
    yield paint('heading', heading);
    yield* statements.length > 0 ? listed(statements, all) : ['  (no statements)'];
  }

  function* justify({ justifications }: ExplainedBase): Generator<string> {
    for (const [index, set] of justifications.entries()) {
      const of = complete ? ` of ${justifications.length}` : '';
      if (set.length > 0) yield* section(`Justification ${index + 1}${of}`, set);
      else yield* ['', 'It is a tautology: its one justification is the empty set.'];
    }
  }

  function* giveUp({ reasons }: ExplainedBase): Generator<string> {
    const groups = byConflict(reasons);
    const shown = all ? groups : groups.slice(0, REASONS_SHOWN);
    for (const group of shown) {
      const [first, last] = [group[0]!, group.at(-1)!];
      const ranks =
        first.rank === last.rank ? `rank ${first.rank}` : `ranks ${first.rank} to ${last.rank}`;
      const discarded = group
        .flatMap((reason) => reason.discarded)
        .sort((a, b) => a.index - b.index);
      const subject = closure === 'preferential' ? 'a counterexample' : antecedent;
      yield* section(`Discarded from ${ranks}`, discarded);
      if (first.conflict.length === 0) yield `because ${subject} is a contradiction.`;
      else yield `because ${subject} is ruled out by`;
      yield* listed(first.conflict, all);
    }
    if (shown.length < groups.length) yield* ['', more(groups.length - shown.length)];
  }

  const word = entailed ? paint('yes', 'Yes') : paint('no', 'No');
  const logic =
    closure === 'preferential'
      ? 'preferential entailment'
      : closure === 'system-w'
        ? 'System W'
        : `${closure} closure`;
  yield `${word}: ${query.text} ${entailed ? 'follows' : 'does not follow'} under ${logic} (rank ${rank ?? 'infinite'}).`;
  if (explanation.vacuous) yield `It holds vacuously: ${antecedent} is impossible.`;

  for (const [index, base] of bases.entries()) {
    if (bases.length > 1)
      yield* [
        '',
        paint('heading', `=== Base ${index + 1}${complete ? ` of ${bases.length}` : ''} ===`),
      ];
    yield* justify(base);
    // A query of infinite rank rests on the infinite rank alone, for the reason just shown.
    if (rank !== null) yield* giveUp(base);
  }
  if (rank === null && explanation.discarded.length > 0) {
    yield* [
      '',
      `Only the infinite rank counts here, so ${count(explanation.discarded.length, 'default')} played no part.`,
    ];
  }
  if (explanation.blocked)
    yield* section('Blocked argument: it needs a discarded statement', explanation.blocked);
  if (explanation.blockedGaveUp)
    yield* ['', 'The search for a blocked argument gave up. There may be one.'];
  if (explanation.counterexample) {
    yield* ['', paint('heading', 'Counterexample'), ...world(explanation.counterexample, all)];
  }
  if (explanation.remaining)
    yield* section('Remaining statements, which all hold in it', explanation.remaining);
  if (!complete && !timedOut) {
    const what = bases.length > 1 ? 'justifications or bases' : 'justifications';
    yield* ['', `There are more ${what}. Use --max N or --all to see them.`];
  }
}
