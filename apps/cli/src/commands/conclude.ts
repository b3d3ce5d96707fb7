import type { ClosureName, Facts, Situation, World } from '@klm/justification';
import { explain, ParseError } from '@klm/justification';
import { constant, formatDiagnostic, printFormula, type Formula } from '@klm/syntax';
import { answerCases } from '../cases.js';
import { EXIT, Failure } from '../failure.js';
import { Job, type JobOptions } from '../job.js';
import { paint, printLines, tell } from '../terminal.js';
import { closureName, listed, literal, named } from '../text.js';

interface Options extends JobOptions {
  readonly closure?: ClosureName;
  readonly cases?: string;
  readonly allowUnknown?: boolean;
  readonly all?: boolean;
}

interface Conclusions {
  readonly possible: boolean;
  readonly conclusions: World;
  readonly certain: readonly string[];
  readonly open: readonly string[];
}

function conclusionsOf(situation: Situation, atoms: readonly string[], job: Job): Conclusions {
  const { possible } = situation;
  const conclusions = situation.conclusions(job.budget);
  const open = possible ? atoms.filter((atom) => !Object.hasOwn(conclusions, atom)) : [];
  return { possible, conclusions, certain: situation.certain(job.budget), open };
}

/** The atom of a fact that is one atom or its negation. */
function atomOf(fact: Formula): string | undefined {
  const inner = fact.kind === 'not' ? fact.operand : fact;
  return inner.kind === 'atom' ? inner.name : undefined;
}

function* text(situation: Situation, result: Conclusions, all?: boolean): Generator<string> {
  const { facts, closure } = situation;
  const { conclusions, certain, open } = result;
  const conjuncts = facts.kind === 'and' ? facts.operands : [facts];
  const given = conjuncts.filter((fact) => fact.kind !== 'constant');
  const isGiven = new Set(given.map(atomOf));
  const isCertain = new Set(certain);
  const literals = (atoms: readonly string[]): string[] => {
    const derived = atoms.filter((atom) => !isGiven.has(atom));
    const holding = derived.filter((atom) => conclusions[atom]);
    const failing = derived.filter((atom) => !conclusions[atom]);
    return [...holding, ...failing].map((atom) => literal(atom, conclusions[atom]!));
  };
  const rows: [string, readonly string[]][] = [
    ['Given', given.map(printFormula)],
    ['Certain', literals(certain)],
    ['Typical', literals(Object.keys(conclusions).filter((atom) => !isCertain.has(atom)))],
    ['Open', open],
  ];
  yield `Under ${closureName(closure)}:`;
  for (const [label, names] of rows) {
    const list = names.length > 0 ? named(names, all) : paint('faint', '(nothing)');
    yield `  ${paint('heading', label.padEnd(7))}  ${list}`;
  }
}

function* impossibleText(situation: Situation, job: Job, all?: boolean): Generator<string> {
  yield `${paint('no', 'Impossible')}: nothing is concluded from ${printFormula(situation.facts)}.`;
  const why = explain(situation, constant(false), { ...job.budget, max: 1 });
  const [conflict] = why.justifications;
  if (conflict?.length === 0) yield 'These facts contradict each other.';
  else if (conflict) yield* ['These facts are ruled out by', ...listed(conflict, all)];
}

export async function conclude(file: string, texts: string[], options: Options): Promise<number> {
  if (file === '-' && options.cases === '-') {
    throw new Failure('Standard input can hold the base or the cases, but not both.');
  }
  const job = new Job(file, options);
  const reasoner = await job.reasoner(await job.readBase());
  const { atoms } = reasoner.base;
  const { closure, allowUnknown: allowUnknownAtoms } = options;
  const given = (facts: Facts): Situation =>
    reasoner.given(facts, { ...job.budget, closure, allowUnknownAtoms });
  const facts = texts.map((fact, index) => {
    if (fact.trim() === '')
      throw new Failure('A fact is empty. Write one such as staff or "!admin".');
    try {
      return given(fact).facts;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const name = texts.length > 1 ? `<fact ${index + 1}>` : '<fact>';
      for (const diagnostic of error.diagnostics) tell(formatDiagnostic(diagnostic, name));
      throw new Failure('');
    }
  });

  if (options.cases !== undefined) {
    const answer = (world: World): Conclusions =>
      conclusionsOf(given([...facts, world]), atoms, job);
    return (await answerCases(options.cases, answer, job)) ? EXIT.answered : EXIT.badInput;
  }
  const situation = given(facts);
  const result = conclusionsOf(situation, atoms, job);
  if (options.json) printLines([JSON.stringify(result)]);
  else if (situation.possible) printLines(text(situation, result, options.all));
  else printLines(impossibleText(situation, job, options.all));
  return EXIT.answered;
}
