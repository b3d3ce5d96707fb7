// The sums behind an amount, with the numbers of a case put in.
import { dateOf, type Rational } from '@klm/numbers';
import { writeAmount, type Amount, type Piece } from '@klm/syntax/internal';
import { calculatorOfVariable } from '../evaluation/calculators.js';
import type { Core } from '../evaluation/core.js';
import type { Inputs, Valuation } from '../evaluation/valuation.js';
import { isCell } from '../evaluation/outcome.js';
import type { Program } from '../program/program.js';
import type { Decision } from '../program/statements.js';
import type { Verdict } from '../evaluation/verdict.js';

/** What is known of a case. Whatever is not has no value here, and so keeps its name. */
export function knownOf(core: Core, given: Inputs, verdicts: readonly Verdict[]): Valuation {
  const valuation = core.open(given);
  for (const [at, decision] of core.program.decisions.entries())
    core.enter(decision, verdicts[at]!, valuation);
  return valuation;
}

export class Working {
  constructor(
    private readonly program: Program,
    private readonly valuation: Valuation,
  ) {}

  /** The sum of each line that gave an amount its value, and then each definition that those use. */
  of({ requirements, defaults }: Decision, { lines, outcome }: Verdict): string[] {
    const statements = isCell(outcome) ? [...requirements, ...defaults] : [];
    const amounts = statements.flatMap(
      ({ source, amount }) => (lines.includes(source) && amount) || [],
    );
    const sums = amounts
      .filter(({ pieces }) => pieces.length > 1)
      .map((amount) => this.#written(amount));
    const { definitions } = this.program.text;
    const used = new Set(amounts.flatMap(namesIn));
    const steps: string[] = [];
    for (const name of used) {
      const amount = definitions.get(name)?.amount;
      if (!amount) continue;
      for (const other of namesIn(amount)) used.add(other);
      steps.push(
        [...new Set([name, this.#written(amount), this.#shown(name) ?? name])].join(' = '),
      );
    }
    return [...new Set([...sums, ...steps])];
  }

  #written(amount: Amount): string {
    const pieces = unbracketed(amount.pieces);
    return writeAmount({ pieces: pieces.map((piece, at) => this.#filled(piece, pieces[at - 1])) });
  }

  #filled(piece: Piece, before: Piece | undefined): string {
    if (typeof piece === 'string') return piece;
    if ('condition' in piece)
      return String(this.program.judgeOf(piece.condition)(this.valuation.outcomes) ?? piece.text);
    const shown = this.#shown(piece.name) ?? piece.text;
    const followsSign = typeof before === 'string' && /[-+*/] ?$/.test(before);
    return followsSign && shown.startsWith('-') ? `(${shown})` : shown;
  }

  #shown(name: string): string | undefined {
    const { program, valuation } = this;
    const amount = program.text.definitions.get(name)?.amount;
    const variable = program.variable(name);
    const number: Rational | undefined = amount
      ? program.calculators.of(amount.sum)(valuation)
      : calculatorOfVariable(variable!)(valuation);
    const isDate = amount ? amount.isDate : variable!.type === 'date';
    return number && (isDate ? dateOf(number.toNumber()) : number.shown());
  }
}

/** Without the brackets that only let a sum wrap. */
function unbracketed(pieces: readonly Piece[]): readonly Piece[] {
  let depth = 0;
  const end = pieces.findIndex((piece) => {
    if (typeof piece === 'string') depth += Number(piece.endsWith('(')) - Number(piece === ')');
    return depth === 0;
  });
  return pieces[0] === '(' && end === pieces.length - 1 ? pieces.slice(1, -1) : pieces;
}

function namesIn({ pieces }: Amount): string[] {
  return pieces.flatMap((piece) =>
    typeof piece === 'object' && 'name' in piece ? piece.name : [],
  );
}
