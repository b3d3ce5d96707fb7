import { explain, ParseError } from '@klm/justification';
import type { ClosureName, Facts, Reasoner, Situation, World } from '@klm/justification';
import { constant, formatDiagnostic, labeller, printFormula } from '@klm/syntax';
import type { Budget, Formula } from '@klm/syntax';
import type { CaseOptions } from '../cases.js';
import { EXIT, Failure } from '../failure.js';
import { Job } from '../job.js';
import type { JobOptions } from '../job.js';
import { jsonLine } from '../json.js';
import { paint, printLines, tell } from '../terminal.js';
import { closingCaveat, closureName, listed, literal, named } from '../text.js';

interface Options extends JobOptions, CaseOptions {
  readonly closure?: ClosureName;
  readonly allowUnknown?: boolean;
  readonly all?: boolean;
}

interface Conclusions {
  readonly possible: boolean;
  readonly conclusions: World;
  readonly certain: readonly string[];
  readonly open: readonly string[];
}

function conclusionsOf(
  reasoner: Reasoner,
  situation: Situation,
  budget: () => Budget,
): Conclusions {
  const { possible, facts, unknownAtoms } = situation;
  let conclusions = situation.conclusions(budget());
  const certain = situation.certain(budget());
  if (!possible) return { possible, conclusions, certain, open: [] };
  for (const atom of unknownAtoms) {
    const verdict = situation.verdict(atom, budget());
    if (verdict === 'open') continue;
    const value = verdict === 'holds';
    conclusions = { ...conclusions, [atom]: value };
    const options = { ...budget(), allowUnknownAtoms: true };
    if (!reasoner.given([facts, { [atom]: !value }], options).possible) certain.push(atom);
  }
  const atoms = reasoner.base.atoms.concat(unknownAtoms);
  const open = atoms.filter((atom) => !Object.hasOwn(conclusions, atom));
  return { possible, conclusions, certain, open };
}

function worldOf(values: Readonly<Record<string, unknown>>): World {
  const bad = Object.keys(values).find((atom) => typeof values[atom] !== 'boolean');
  if (bad === undefined) return values as World;
  throw new TypeError(`${JSON.stringify(bad)} must be true or false. Leave out what is not known.`);
}

/** The atom of a fact that is one atom or its negation. */
function atomOf(fact: Formula): string | undefined {
  const inner = fact.kind === 'not' ? fact.operand : fact;
  return inner.kind === 'atom' ? inner.name : undefined;
}

function* text(
  situation: Situation,
  result: Conclusions,
  labelled: (text: string) => string,
  all?: boolean,
): Generator<string> {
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
    const list = names.length > 0 ? named(names.map(labelled), all) : paint('faint', '(nothing)');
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
  const given = (facts: Facts, budget = job.budget): Situation =>
    reasoner.given(facts, { ...budget, closure, allowUnknownAtoms });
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
    const { CaseStream } = await import('../cases.js');
    const columns = atoms.map((name) => ({ name, type: 'boolean', isOptional: true }) as const);
    const shape = {
      columns,
      hasExactKeys: true,
      readsAll: allowUnknownAtoms,
      sheet: options.sheet,
    };
    const stream = new CaseStream(options.cases, shape, job, options.caseTimeout);
    await stream.run({
      answer({ id, values }, budget) {
        const situation = given([...facts, worldOf(values)], budget());
        return jsonLine({
          id,
          ...conclusionsOf(reasoner, situation, budget),
          ...job.fieldsOf(situation.caveat),
        });
      },
      refuse: ({ id }, error) => jsonLine({ id, error }),
    });
    return stream.status;
  }
  const situation = given(facts);
  const result = conclusionsOf(reasoner, situation, () => job.budget);
  if (options.json) printLines([JSON.stringify({ ...result, ...job.fieldsOf(situation.caveat) })]);
  else if (situation.possible) {
    printLines(text(situation, result, labeller(reasoner.base), options.all));
    printLines(closingCaveat(situation.caveat, 'What is typical or open is'));
  } else printLines(impossibleText(situation, job, options.all));
  return EXIT.answered;
}
