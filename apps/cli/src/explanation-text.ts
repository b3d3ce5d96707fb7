import type { Citation, ExplainedBase, Explanation, Focus } from '@klm/justification';
import type { ClosureName, CostedWorld, Impact, SetAside, World } from '@klm/justification';
import { not, printFormula, type Statement } from '@klm/syntax';
import { paint } from './terminal.js';
import { closureName, count, grouped, listed, literal, more, named } from './text.js';

const CONFLICTS_SHOWN = 10;

type Lines = Generator<string, void, undefined>;

/** An explanation as text: the verdict, then the reasons. */
export class ExplanationText {
  readonly #antecedent: string;

  /** @param all - Whether to show what has no bearing on the query too, and cut no list short. */
  constructor(
    private readonly explanation: Explanation<ClosureName>,
    private readonly focus: Focus,
    query: Statement,
    private readonly labelled: (text: string) => string,
    private readonly all = false,
  ) {
    const antecedent = query.kind === 'strict' ? not(query.formula) : query.antecedent;
    this.#antecedent = labelled(printFormula(antecedent));
  }

  *lines(): Lines {
    const { query, entailed, closure, rank, vacuous, bases, complete, timedOut } = this.explanation;
    const word = entailed ? paint('yes', 'Yes') : paint('no', 'No');
    const verb = entailed ? 'follows' : 'does not follow';
    yield `${word}: ${query} ${verb} under ${closureName(closure)} (rank ${rank ?? 'infinite'}).`;
    if (vacuous) yield `It holds vacuously: ${this.#antecedent} is impossible.`;
    yield* this.#bases();
    const { forcedBy, cheapest } = this.explanation;
    if (forcedBy)
      yield* this.#section('All impacts that accept these defaults accept it', forcedBy);
    yield* cheapest ? this.#prices(cheapest) : this.#refutation();
    yield* this.#becameStrict();
    yield* this.#whatIf();
    yield* this.#strong();
    const capped = [
      ...(complete ? [] : ['justifications']),
      ...(complete || bases.length === 1 ? [] : ['bases']),
      ...(this.explanation.strongComplete === false
        ? ['strong justifications or corrections']
        : []),
    ];
    if (capped.length === 0 || timedOut) return;
    yield* ['', `There are more ${capped.join(' or ')}. Use --max N or --all to see them.`];
  }

  *#section(heading: string, statements: readonly Citation[], beside = 0): Lines {
    yield* ['', paint('heading', heading), ...listed(statements, this.all)];
    if (statements.length + beside === 0) yield '  (no statements)';
    yield* this.#beside(beside, statements.length > 0);
  }

  /** Counts what has no bearing on the query. */
  *#beside(amount: number, isAfterOthers: boolean): Lines {
    if (amount === 0) return;
    const lead = isAfterOthers ? `… and ${grouped(amount)} more` : grouped(amount);
    yield `  ${paint('faint', `${lead} with no bearing on the query (--all shows them)`)}`;
  }

  *#bases(): Lines {
    const { rank, bases, complete, discarded } = this.explanation;
    for (const [index, base] of bases.entries()) {
      const of = complete ? ` of ${bases.length}` : '';
      if (bases.length > 1) yield* ['', paint('heading', `=== Base ${index + 1}${of} ===`)];
      yield* this.#justifications(base);
      // A query of infinite rank rests on the infinite rank alone, for the reason just shown.
      if (rank !== null) yield* this.#setAside(this.focus.setAside[index]!);
    }
    if (rank !== null || discarded.length === 0) return;
    const defaults = count(discarded.length, 'default');
    yield* ['', `Only the infinite rank counts here, so ${defaults} played no part.`];
  }

  *#justifications({ justifications }: ExplainedBase): Lines {
    const of = this.explanation.complete ? ` of ${justifications.length}` : '';
    for (const [index, set] of justifications.entries()) {
      if (set.length > 0) yield* this.#section(`Justification ${index + 1}${of}`, set);
      else yield* ['', 'It is a tautology: its one justification is the empty set.'];
    }
  }

  *#setAside(groups: readonly SetAside[]): Lines {
    const isPreferential = this.explanation.closure === 'preferential';
    const subject = isPreferential ? 'a counterexample' : this.#antecedent;
    const telling = groups.filter(({ relevant }) => this.all || relevant.length > 0);
    const shown = this.all ? telling : telling.slice(0, CONFLICTS_SHOWN);
    for (const { from, to, conflict, relevant, others } of shown) {
      const heading = `Discarded from ${from === to ? `rank ${from}` : `ranks ${from} to ${to}`}`;
      if (this.all) yield* this.#section(heading, [...relevant, ...others]);
      else yield* this.#section(heading, relevant, others.length);
      yield `because ${subject} is ${conflict.length === 0 ? 'a contradiction.' : 'ruled out by'}`;
      yield* listed(conflict, this.all);
    }
    if (shown.length < telling.length) yield* ['', more(telling.length - shown.length)];
    if (telling.length === groups.length) return;
    const unrelated = groups.filter(({ relevant }) => relevant.length === 0);
    yield* this.#section(
      'Discarded for other conflicts',
      [],
      unrelated.flatMap((g) => g.others).length,
    );
  }

  *#becameStrict(): Lines {
    const groups = this.focus.becameStrict ?? [];
    const shown = this.all ? groups : groups.slice(0, CONFLICTS_SHOWN);
    for (const { statements, conflict } of shown) {
      yield* this.#section('Counted as strict, so binding related individuals too', statements);
      if (
        conflict.length === statements.length &&
        conflict.every(({ index }, at) => index === statements[at]!.index)
      ) {
        yield 'because these rule out their own antecedent.';
        continue;
      }
      yield `because the antecedent is ${conflict.length === 0 ? 'a contradiction.' : 'ruled out by'}`;
      yield* listed(conflict, this.all);
    }
    if (shown.length < groups.length) yield* ['', more(groups.length - shown.length)];
  }

  *#refutation(): Lines {
    const { blocked, blockedGaveUp, counterexample, remaining } = this.explanation;
    if (blocked) yield* this.#section('Blocked argument: it needs a discarded statement', blocked);
    if (blockedGaveUp) yield* ['', 'The search for a blocked argument gave up. There may be one.'];
    if (counterexample)
      yield* ['', paint('heading', 'Counterexample'), ...this.#world(counterexample)];
    if (!remaining) return;
    const shown = this.all ? remaining : this.focus.remaining;
    const heading = 'Remaining statements, which all hold in it';
    yield* this.#section(heading, shown, remaining.length - shown.length);
  }

  *#prices({ counterexample, agreeing }: NonNullable<Explanation['cheapest']>): Lines {
    const impacts = this.explanation.impacts!;
    const priced = (statements: readonly Impact[]): Citation[] =>
      statements.map((statement) => ({
        ...statement,
        text: `${statement.text}  ${paint('faint', `impact ${statement.impact}`)}`,
      }));
    const costed = (heading: string, { world, cost, broken }: CostedWorld): string[] => [
      '',
      paint('heading', `${heading}: cost ${cost}`),
      ...this.#world(world),
      ...(broken.length > 0 ? ['It breaks', ...listed(priced(broken), this.all)] : []),
    ];
    yield* costed('Cheapest counterexample', counterexample);
    yield* agreeing
      ? costed('Cheapest world that agrees', agreeing)
      : ['', 'No possible world agrees.'];
    yield* this.#section('Impacts that accept every default, and not the query', priced(impacts));
  }

  *#world(world: World): Lines {
    const every = Object.keys(world);
    const atoms = this.all ? every : this.focus.atoms;
    if (atoms.length === 0) yield '  any world';
    for (const value of [true, false]) {
      const names = atoms.filter((atom) => world[atom] === value).map(this.labelled);
      if (names.length > 0)
        yield `  ${paint('faint', `${value}`.padEnd(6))}  ${named(names, this.all)}`;
    }
    if (atoms.length > 0) yield* this.#beside(every.length - atoms.length, true);
  }

  *#strong(): Lines {
    const { strong = [], corrections = [], strongComplete, entailed } = this.explanation;
    const place = (index: number, all: readonly unknown[]): string =>
      strongComplete ? `${index + 1} of ${all.length}` : `${index + 1}`;
    for (const [index, set] of strong.entries()) {
      const claim = 'these lines give this answer whatever else is kept or dropped';
      if (set.length === 0) yield* ['', 'Dropping lines can never turn this answer.'];
      else yield* this.#section(`Strong justification ${place(index, strong)}: ${claim}`, set);
    }
    for (const [index, set] of corrections.entries()) {
      const claim = `dropping these would turn it to ${entailed ? 'no' : 'yes'}`;
      yield* this.#section(`Correction ${place(index, corrections)}: ${claim}`, set);
    }
  }

  *#whatIf(): Lines {
    const { whatIf, entailed, timedOut } = this.explanation;
    if (!whatIf || (whatIf.length === 0 && timedOut)) return;
    if (whatIf.length === 0) {
      yield* ['', 'No one further fact would change the answer.'];
      return;
    }
    const heading = `The answer would be ${entailed ? 'no' : 'yes'} given any one of these as well`;
    const facts = whatIf.map(({ atom, value }) => this.labelled(literal(atom, value)));
    yield* ['', paint('heading', heading), `  ${named(facts, this.all)}`];
  }
}
