// All that reasoning has to say about a text, from the cheapest to the dearest.
import { Deadline } from '@klm/common';
import { check, clashes, createReasoner, type EmptyClass, type Reasoner } from '@klm/justification';
import { runExpectation } from '@klm/justification/internal';
import { BaseReasoner } from '@klm/ranking/internal';
import type { Expectation, Statement } from '@klm/syntax';
import type { BaseDocument } from './document.js';
import { withoutEchoes } from './echoes.js';
import { citing, findingNote, unfinished, type Note } from './notes.js';
import type { Range } from './places.js';
import type { Mark, Review, ReviewOptions } from './stage.js';

const MAX_FINDINGS = 100;
const MAX_CLASHES = 10;
/** In a first pass each expectation gets this share of the budget, so a hard one holds up no other. */
const FIRST_SHARE = 0.1;

function rankMarks(document: BaseDocument, { ranks, infinite }: Reasoner): Mark[] {
  const marksOf = (statements: readonly Statement[], rank: number | null): Mark[] =>
    statements.map((statement) => ({ ...document.rangeOf(statement), kind: 'rank', rank }));
  return [...ranks.flatMap(marksOf), ...marksOf(infinite, null)].sort((a, b) => a.from - b.from);
}

function checkNotes(document: BaseDocument, reasoner: Reasoner, timeoutMs: number): Note[] {
  try {
    // The parser has warned of slips of case already.
    const findings = check<EmptyClass>(reasoner, { timeoutMs }).filter(
      ({ kind }) => kind !== 'case-clash',
    );
    return withoutEchoes(findings)
      .slice(0, MAX_FINDINGS)
      .map((finding) => findingNote(document, finding));
  } catch (error) {
    return [unfinished(error, document.places.line(1), 'The base may have faults.')];
  }
}

function clashNotes(document: BaseDocument, reasoner: Reasoner, timeoutMs: number): Note[] {
  const notes: Note[] = [];
  try {
    for (const clash of clashes(reasoner, { timeoutMs })) {
      notes.push(findingNote(document, clash));
      if (notes.length === MAX_CLASHES) break;
    }
  } catch (error) {
    notes.push(unfinished(error, document.places.line(1), 'There may be more clashes.'));
  }
  return notes;
}

function testOne(range: Range, reasoner: Reasoner, line: Expectation, timeoutMs: number): Review {
  try {
    const deadline = new Deadline({ timeoutMs });
    deadline.at('testing');
    const own = BaseReasoner.of(reasoner);
    const { passed, reason } = runExpectation(own, line, reasoner.closure, deadline);
    const marks: Mark[] = [{ ...range, kind: passed ? 'passed' : 'failed' }];
    if (!reason) return { marks, notes: [] };
    const lead = passed ? 'This passes only vacuously.' : 'This expectation fails.';
    const message = citing(`${lead} ${reason.message}`, reason.statements);
    const severity = passed ? 'warning' : 'error';
    return { marks, notes: [{ ...range, severity, code: 'expectation', message, fixes: [] }] };
  } catch (error) {
    const note = unfinished(error, range, 'This has neither passed nor failed.');
    return { marks: [{ ...range, kind: 'unanswered' }], notes: [note] };
  }
}

function testAll(document: BaseDocument, reasoner: Reasoner, timeoutMs: number): Review {
  const end = performance.now() + timeoutMs;
  const test = (line: Expectation, most: number): Review => {
    const left = Math.max(0, end - performance.now());
    return testOne(document.rangeOfExpectation(line), reasoner, line, Math.min(most, left));
  };
  const lines = document.base.expectations ?? [];
  const results = lines
    .map((line) => test(line, FIRST_SHARE * timeoutMs))
    .map((first, at) =>
      first.marks[0]!.kind === 'unanswered' ? test(lines[at]!, timeoutMs) : first,
    );
  return {
    marks: results.flatMap(({ marks }) => marks),
    notes: results.flatMap(({ notes }) => notes),
  };
}

export async function* reviewBase(
  document: BaseDocument,
  options: ReviewOptions,
): AsyncGenerator<Review, void, undefined> {
  const { timeoutMs } = options;
  let reasoner: Reasoner;
  try {
    reasoner = await createReasoner(document.base, options);
  } catch (error) {
    const lines = document.base.expectations ?? [];
    yield {
      marks: lines.map((line) => ({ ...document.rangeOfExpectation(line), kind: 'unanswered' })),
      notes: [unfinished(error, document.places.line(1), 'Nothing was checked.')],
    };
    return;
  }
  try {
    yield { marks: rankMarks(document, reasoner), notes: [] };
    yield { marks: [], notes: checkNotes(document, reasoner, timeoutMs) };
    yield testAll(document, reasoner, timeoutMs);
    if (document.kind === 'base')
      yield { marks: [], notes: clashNotes(document, reasoner, timeoutMs) };
  } finally {
    reasoner.dispose();
  }
}
