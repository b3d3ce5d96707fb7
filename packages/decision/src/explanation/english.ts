// A result in plain sentences, with the phrases of the rule set.
import { capitalised, enumerated, ownField } from '@klm/common';
import type { Formula, Line, Phrase } from '@klm/syntax';
import { Wording, writeAmount } from '@klm/syntax/internal';
import type { Amount, Comparison, Given } from '@klm/syntax/internal';
import type { Explanation } from './explain.js';
import type { Program } from '../program/program.js';
import type { Problem } from '../evaluation/result.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
import { saying, type Decision, type Variable } from '../program/statements.js';

/** How each comparison is said where it holds, and where it does not. */
const NUMBER_WORDS = {
  '=': ['is', 'is not'],
  in: ['is one of', 'is none of'],
  '!=': ['is not', 'is'],
  '<': ['is less than', 'is at least'],
  '<=': ['is at most', 'is more than'],
  '>': ['is more than', 'is at most'],
  '>=': ['is at least', 'is less than'],
} as const;
const DATE_WORDS = {
  ...NUMBER_WORDS,
  '<': ['is before', 'is on or after'],
  '<=': ['is on or before', 'is after'],
  '>': ['is after', 'is on or before'],
  '>=': ['is on or after', 'is before'],
} as const;

/** A constant stands as it is, and any other sum in quotation marks. */
function sideText(amount: Amount): string {
  const isPlain =
    amount.pieces.every((piece) => typeof piece === 'string') && amount.pieces.length < 3;
  return isPlain ? writeAmount(amount) : `“${writeAmount(amount)}”`;
}

function sumClauses({
  left,
  operator,
  rights,
}: NonNullable<Comparison['written']>): [string, string] {
  const [holds, fails] = (left.isDate ? DATE_WORDS : NUMBER_WORDS)[operator];
  const clause = (words: string): string =>
    `${sideText(left)} ${words} ${rights.map(sideText).join(', ')}`;
  return [clause(holds), clause(fails)];
}

class RuleWording {
  readonly #wording: Wording;

  constructor(private readonly program: Program) {
    const { comparisons, phrases } = program.text;
    // By test, so that a phrase finds its comparison whatever the letter case of a text.
    const written = new Map(phrases.map((phrase) => [program.testOf(phrase.atom), phrase]));
    const plain = [...comparisons].flatMap(([atom, comparison]): Phrase[] => {
      if (comparison.written) {
        const [holds, fails] = sumClauses(comparison.written);
        return [{ atom, holds, fails }];
      }
      const variable = program.variable(comparison.name);
      if (!variable || variable.type === 'boolean') return [];
      const same = variable.type === 'text' ? written.get(program.testOf(atom)) : undefined;
      if (same) return [{ ...same, atom }];
      // A phrase for `plan = pro` says `plan != pro` too.
      const denied =
        comparison.operator === '!=' ? written.get(program.testOf(atom, false)) : undefined;
      const [holds, fails] = denied
        ? [denied.fails, denied.holds]
        : this.#clauses(variable, comparison);
      return [{ atom, holds, fails }];
    });
    this.#wording = new Wording([...plain, ...phrases]);
  }

  value(variable: Variable, value: Given): string {
    const { name, type } = variable;
    if (typeof value === 'object') return `“${name}” is ${sideText(value)}`;
    if (type === 'boolean') return this.#wording.fact(name, value === true);
    const atom = saying(variable, value);
    if (this.program.text.comparisons.has(atom)) return this.#wording.fact(atom, true);
    return this.#clauses(variable, { name, operator: '=', constants: [value] })[0];
  }

  /** What a line says of one decision. */
  line(decision: Decision, { line, text }: Line): string {
    const isIt = ({ source }: { source: Line }): boolean =>
      source.line === line && source.text === text;
    const { strict, defaults, preferences, ordered } =
      this.program.text.decisions[decision.index - this.program.inputs.length]!;
    const said = (formula: Formula): string => this.#wording.formula(formula);
    const clauses = [
      ...strict.filter(isIt).map(({ formula }) => `without exception, ${said(formula)}`),
      ...defaults.filter(isIt).map(({ antecedent, value }) => {
        const condition =
          antecedent.kind === 'constant' && antecedent.value ? '' : `when ${said(antecedent)}, `;
        return `${condition}typically ${this.value(decision, value)}`;
      }),
      ...preferences
        .filter(isIt)
        .map(
          (one) =>
            `where rules disagree, ${one.end ? `the ${one.end} “${decision.name}” wins` : this.value(decision, one.value)}`,
        ),
      ...(ordered && isIt({ source: ordered })
        ? [`the first rule for “${decision.name}” that applies wins`]
        : []),
    ];
    return clauses.join('; and ');
  }

  #clauses({ name, type }: Variable, { operator, constants }: Comparison): [string, string] {
    const isQuoted = type === 'text' || type === 'list';
    const values = constants
      .map((constant) =>
        isQuoted && isNaN(Number(constant)) ? `“${String(constant)}”` : String(constant),
      )
      .join(', ');
    const [holds, fails] = (type === 'date' ? DATE_WORDS : NUMBER_WORDS)[operator];
    return [`“${name}” ${holds} ${values}`, `“${name}” ${fails} ${values}`];
  }
}

const namesText = (names: readonly string[]): string =>
  enumerated(names.map((name) => `“${name}”`));

const whateverText = (inputs: readonly string[]): string =>
  `whatever ${namesText(inputs)} ${inputs.length === 1 ? 'is' : 'are'}`;

function reasonFor(
  { kind, inputs, statements }: Problem,
  whatever: readonly string[] | undefined,
): string {
  if (kind === 'gap' && statements.length === 0) return 'no rule covers this case.';
  if (kind === 'missing') return `that depends on ${namesText(inputs)}, which the case leaves out.`;
  const rules = whatever ? `${whateverText(whatever)}, some of these rules` : 'these rules';
  if (kind === 'gap') return `${rules} divide by 0, which leaves them open:`;
  return kind === 'conflict'
    ? `${rules} disagree, and nothing says which wins:`
    : `${rules} need an earlier decision that could not be made:`;
}

/** Words an explanation as plain sentences, a paragraph for each decision. */
export function toEnglish(rules: RuleSet, explanation: Explanation): string {
  const { program } = CompiledRules.of(rules).open();
  const wording = new RuleWording(program);
  const paragraphs = program.decisions.map((decision) => {
    const { name } = decision;
    const listed = (lines: readonly Line[]): string[] =>
      lines.map((line) => `- Line ${line.line}: ${wording.line(decision, line)}.`);
    const value = explanation.decisions[name] ?? null;
    const whatever = ownField(explanation.whatever, name);
    const notes = ownField(explanation.notes, name) ?? [];
    if (value === null) {
      const problem = explanation.problems[name]!;
      const lead = `“${name}” is not decided: ${reasonFor(problem, whatever)}`;
      return [lead, ...listed(problem.statements)];
    }
    const working = ownField(explanation.working, name) ?? [];
    const overridden = explanation.overridden[name]!;
    const because = whatever ? `because of one of these, ${whateverText(whatever)}` : 'because';
    return [
      `${capitalised(wording.value(decision, value))}, ${because}:`,
      ...listed(explanation.because[name]!),
      ...(working.length > 0 ? [`The working: ${working.join('; ')}.`] : []),
      ...(overridden.length > 0 ? ['That overrides:', ...listed(overridden)] : []),
      ...notes,
    ];
  });
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}

/** What a line says of each decision that it belongs to, as sentences. */
export function describeLine(rules: RuleSet, line: Line): string[] {
  const { program } = CompiledRules.of(rules).open();
  const wording = new RuleWording(program);
  const clauses = program.decisions.map((decision) => wording.line(decision, line));
  return clauses.filter(Boolean).map((clause) => `${capitalised(clause)}.`);
}
