// All that the proofs have to say about a rule set.
import { writeFacts } from '@klm/cases';
import { check, compileRules, prove } from '@klm/decision';
import type { Finding, RuleSet } from '@klm/decision';
import { saying } from '@klm/decision/internal';
import { citing, unfinished, type Fix, type Note } from '../notes.js';
import { shorten } from '../shorten.js';
import type { Check, Mark, Review, ReviewOptions } from '../stage.js';
import type { RuleDocument } from './document.js';
import { decisionEdit } from './edits.js';

const MAX_FINDINGS = 30;
/** A gap in a decision with more values is offered no fix. */
const MAX_GAP_FIXES = 6;

const NOTHING = { lines: [], example: null, fixes: [] } as const;

function fixesOf(
  document: RuleDocument,
  { kind, decision: name, condition, statements, fixes }: Finding,
): Fix[] {
  if (name === null || (kind === 'gap' && statements.length > 0)) return [];
  const adding = (text: string, title = `Add "${text}"`): Fix => ({
    ...decisionEdit(document, name, text),
    title,
  });
  if (kind !== 'gap')
    return fixes.map(({ winner, text }) =>
      adding(text, `Let line ${winner.line} win: add "${shorten(text)}"`),
    );
  const decision = document.decision(name)!;
  const values = decision.type === 'boolean' ? [true, false] : decision.values;
  const choices =
    values.length > MAX_GAP_FIXES ? [] : values.map((value) => saying(decision, value));
  return choices.map((choice) =>
    adding(`${condition} |~ ${choice}`, `Add a rule that gives ${choice} here`),
  );
}

function noteOf(document: RuleDocument, { kind, message, lines, example, fixes }: Check): Note {
  const cited = citing(message, lines.length > 1 ? lines : []);
  const severity = kind === 'contradiction' || kind === 'failed' ? 'error' : 'warning';
  return {
    ...document.rangeOf(lines.at(-1)!),
    severity,
    code: kind === 'failed' || kind === 'hollow' ? 'expectation' : kind,
    message: example ? `${cited}\nFor example: ${writeFacts(example)}` : cited,
    fixes,
  };
}

function reviewOf(document: RuleDocument, checks: readonly Check[]): Review {
  const marks = checks.flatMap(({ kind, lines }) =>
    kind === 'proved' ? [] : lines.map((line): Mark => ({ ...document.rangeOf(line), kind })),
  );
  const notes = checks.flatMap((one): Note | [] => {
    if (one.kind === 'proved' || one.kind === 'passed') return [];
    if (one.kind !== 'unanswered') return noteOf(document, one);
    const range = one.lines[0] ? document.rangeOf(one.lines[0]) : document.places.line(1);
    return { ...range, severity: 'info', code: 'timeout', message: one.message, fixes: [] };
  });
  return { marks, notes, checks };
}

function findings(document: RuleDocument, rules: RuleSet, timeoutMs: number): Check[] {
  const {
    findings: found,
    complete,
    timedOut,
    unsettled = [],
  } = check(rules, { timeoutMs, max: MAX_FINDINGS });
  const checks = found.map((finding): Check => {
    const { kind, message, statements, decision, condition, example } = finding;
    const lines =
      kind === 'gap' && statements.length === 0
        ? [document.decision(decision!)!].map(({ line, text }) => ({ line, text }))
        : statements;
    return {
      kind,
      message,
      lines,
      example: condition === null ? null : example,
      fixes: fixesOf(document, finding),
    };
  });
  if (complete && found.length === 0) {
    return [
      {
        ...NOTHING,
        kind: 'proved',
        message: 'Every valid case gets every decision, and no rule is dead.',
      },
    ];
  }
  for (const { message, statements: lines } of unsettled)
    checks.push({ ...NOTHING, kind: 'unanswered', message, lines });
  const cause = timedOut
    ? 'The time budget ran out'
    : `The search stopped at ${MAX_FINDINGS} problems`;
  return !timedOut && found.length < MAX_FINDINGS
    ? checks
    : [...checks, { ...NOTHING, kind: 'unanswered', message: `${cause}. There may be more.` }];
}

function expectations(document: RuleDocument, rules: RuleSet, timeoutMs: number): Check[] {
  const { results } = prove(rules, { timeoutMs });
  return document.rules.expectations.map(({ line, text }, at) => {
    const result = results[at];
    const check = { ...NOTHING, lines: [{ line, text }] };
    if (!result)
      return {
        ...check,
        kind: 'unanswered',
        message: 'The time budget ran out. This has neither passed nor failed.',
      };
    if (result.settled === false) return { ...check, kind: 'unanswered', message: result.message! };
    const [warning] = result.warnings;
    if (warning !== undefined) {
      const message = `This expectation passes for a poor reason. ${warning}`;
      return {
        ...check,
        kind: 'hollow',
        message,
        example: text.startsWith('expect') ? result.example : null,
      };
    }
    if (result.passed) return { ...check, kind: 'passed', message: 'This expectation passes.' };
    return {
      ...check,
      kind: 'failed',
      message: `This expectation fails. ${result.message}`,
      example: result.example,
    };
  });
}

export async function* reviewRules(
  document: RuleDocument,
  { timeoutMs, solver }: ReviewOptions,
): AsyncGenerator<Review, void, undefined> {
  let rules: RuleSet | undefined;
  try {
    rules = await compileRules(document.text, { timeoutMs, solver });
    yield reviewOf(document, findings(document, rules, timeoutMs));
    yield reviewOf(document, expectations(document, rules, timeoutMs));
  } catch (error) {
    const note = unfinished(error, document.places.line(1), 'The rule set was not fully checked.');
    yield {
      marks: [],
      notes: [note],
      checks: [{ ...NOTHING, kind: 'unanswered', message: note.message }],
    };
  } finally {
    rules?.dispose();
  }
}
