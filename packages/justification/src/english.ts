import type { Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import type { Statement, World } from '@klm/syntax';
import { antecedentOf, Deadline, misuse, toQuery } from '@klm/syntax/internal';
import { keyOf, listLines, type Citation } from './citation.js';
import type { ExplainedBase, Explanation } from './explanation.js';
import { wordFormula, wordStatement } from './wording.js';

const STATEMENTS_SHOWN = 20;
const ATOMS_SHOWN = 20;

function wordWorld(world: World): string {
  const facts = Object.entries(world).map(([name, value]) =>
    wordFormula(value ? { kind: 'atom', name } : { kind: 'not', operand: { kind: 'atom', name } }),
  );
  const more =
    facts.length > ATOMS_SHOWN ? `, and so on for ${facts.length - ATOMS_SHOWN} more` : '';
  return facts.length === 0 ? 'any case at all' : facts.slice(0, ATOMS_SHOWN).join(', ') + more;
}

/** Collects the paragraphs of one explanation. */
class Writer {
  readonly paragraphs: string[] = [];

  constructor(
    private readonly statements: readonly Statement[],
    private readonly query: Statement,
    private readonly explanation: Explanation,
  ) {}

  say(sentence: string, citations: readonly Citation[] = []): void {
    const items = citations
      .slice(0, STATEMENTS_SHOWN)
      .map(({ index, line }) => `- Line ${line}: ${wordStatement(this.statements[index]!)}.`);
    const hidden = citations.length - items.length;
    this.paragraphs.push(
      [sentence, ...items, ...(hidden > 0 ? [`- And ${hidden} more.`] : [])].join('\n'),
    );
  }

  justify({ justifications }: ExplainedBase): void {
    justifications.forEach((set, index) => {
      const lead = index === 0 ? 'It follows from' : 'It also follows from';
      if (set.length === 0) this.say('It is true by logic alone, and needs no statement.');
      else
        this.say(
          `${lead} ${set.length === 1 ? 'this statement' : 'these statements together'}:`,
          set,
        );
    });
  }

  setAside({ reasons }: ExplainedBase): void {
    const { closure, rank } = this.explanation;
    if (rank === null) return;
    const theCase = `The case where ${wordFormula(antecedentOf(this.query))}`;
    const byConflict = new Map<string, { conflict: readonly Citation[]; lost: Citation[] }>();
    for (const { conflict, discarded } of reasons) {
      const lost = byConflict.get(keyOf(conflict))?.lost ?? [];
      for (const citation of discarded) lost.push(citation);
      byConflict.set(keyOf(conflict), { conflict, lost });
    }
    for (const { conflict, lost } of byConflict.values()) {
      const lead =
        closure === 'preferential'
          ? 'A case that goes against the conclusion is exceptional'
          : `${theCase} is exceptional`;
      this.say(`${lead}, because it cannot agree with all of ${listLines(conflict)}:`, conflict);
      this.say('So what is said of more typical cases was set aside:', lost);
    }
  }
}

/**
 * Words an explanation for a reader who knows no logic. Paragraphs are separated by a blank line,
 * and each statement stands on a line that starts with a dash.
 *
 * @param reasoner - The reasoner that the explanation came from.
 * @param explanation - The result of {@link explain}.
 */
export function toEnglish(reasoner: Reasoner, explanation: Explanation): string {
  const { statements } = BaseReasoner.of(reasoner).base;
  if (typeof explanation?.query !== 'string') {
    throw misuse('The second argument', 'the result of explain', explanation);
  }
  const query = toQuery(explanation.query, new Deadline());
  const { entailed, bases, counterexample, blocked } = explanation;
  const writer = new Writer(statements, query, explanation);
  const claim = wordStatement(query);
  writer.say(entailed ? `Yes: ${claim}.` : `No: it does not follow that, ${claim}.`);
  if (explanation.vacuous) {
    const theCase = wordFormula(antecedentOf(query));
    writer.say(`This says little, because there can be no case where ${theCase}.`);
  }
  bases.forEach((base, index) => {
    if (bases.length > 1) {
      writer.say(
        `Way ${index + 1} of ${bases.length} to settle the conflict leads to this answer.`,
      );
    }
    writer.justify(base);
    writer.setAside(base);
  });
  if (counterexample) {
    writer.say(
      `The statements that remain allow a case where it fails: ${wordWorld(counterexample)}.`,
    );
  }
  if (blocked)
    writer.say('This argument would give it, but relies on something set aside:', blocked);
  if (explanation.blockedGaveUp)
    writer.say('The search for an argument that was set aside gave up.');
  if (!explanation.complete) {
    writer.say(
      explanation.timedOut
        ? 'Time ran out, so there may be more reasons.'
        : 'There are more reasons than these.',
    );
  }
  return writer.paragraphs.join('\n\n');
}
