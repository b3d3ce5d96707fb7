import { capitalised } from '@klm/common';
import type { ClosureName, Reasoner } from '@klm/ranking';
import { BaseReasoner } from '@klm/ranking/internal';
import type { KnowledgeBase, Statement, World } from '@klm/syntax';
import { answerCaveatSentence, antecedentOf, Wording } from '@klm/syntax/internal';
import { listLines } from './citation.js';
import type { Citation } from './citation.js';
import type { CostedWorld, ExplainedBase, Explanation, Fact, Impact } from './explanation.js';
import { focus, queryOf } from './focus.js';
import type { SetAside } from './focus.js';

const ITEMS_SHOWN = 20;

/** Collects the paragraphs of one explanation. */
class Writer {
  readonly paragraphs: string[] = [];
  readonly wording: Wording;

  constructor(
    private readonly base: KnowledgeBase,
    private readonly query: Statement,
  ) {
    this.wording = new Wording(base.phrases);
  }

  /** @param beside - How many further items there are that have no bearing on the question. */
  list<T>(sentence: string, items: readonly T[], word: (item: T) => string, beside = 0): void {
    const lines = items.slice(0, ITEMS_SHOWN).map((item) => `- ${word(item)}.`);
    if (items.length > lines.length) lines.push(`- And ${items.length - lines.length} more.`);
    if (beside > 0) {
      const lead = items.length > 0 ? `And ${beside} more` : beside;
      lines.push(`- ${lead} with no bearing on this question.`);
    }
    this.paragraphs.push([sentence, ...lines].join('\n'));
  }

  say(sentence: string, citations: readonly Citation[] = [], beside = 0): void {
    const word = ({ index, line }: Citation): string =>
      `Line ${line}: ${this.wording.statement(this.base.statements[index]!)}`;
    this.list(sentence, citations, word, beside);
  }

  facts(sentence: string, facts: readonly Fact[], beside = 0): void {
    const word = ({ atom, value }: Fact): string => capitalised(this.wording.fact(atom, value));
    this.list(sentence, facts, word, beside);
  }

  justify({ justifications }: ExplainedBase): void {
    justifications.forEach((set, index) => {
      const lead = index === 0 ? 'It follows from' : 'It also follows from';
      const what = set.length === 1 ? 'this statement' : 'these statements together';
      if (set.length === 0) this.say('It is true by logic alone, and needs no statement.');
      else this.say(`${lead} ${what}:`, set);
    });
  }

  setAside({ conflict, relevant, others }: SetAside, { closure }: Explanation<ClosureName>): void {
    const theCase =
      closure === 'preferential'
        ? 'A case that goes against the conclusion'
        : `The case where ${this.wording.formula(antecedentOf(this.query))}`;
    const all = conflict.length > 1 ? 'all of ' : '';
    this.say(
      `${theCase} is exceptional, because it cannot agree with ${all}${listLines(conflict)}:`,
      conflict,
    );
    this.say('So what is said of more typical cases was set aside:', relevant, others.length);
  }

  counterexample(sentence: string, world: World, atoms: readonly string[]): void {
    if (atoms.length === 0) return this.say(`${sentence} any case at all.`);
    const facts = atoms.map((atom) => ({ atom, value: world[atom]! }));
    this.facts(sentence, facts, Object.keys(world).length - atoms.length);
  }

  costs(
    { counterexample, agreeing }: NonNullable<Explanation['cheapest']>,
    atoms: readonly string[],
  ): void {
    const breaks = (subject: string, { cost, broken }: CostedWorld): void => {
      if (broken.length === 0) return this.say(`${subject} pays no penalty.`);
      const word = ({ index, line, impact }: Impact): string =>
        `Line ${line}, penalty ${impact}: ${this.wording.statement(this.base.statements[index]!)}`;
      this.list(`${subject} pays ${cost} in all, for breaking:`, broken, word);
    };
    this.counterexample(
      'Each default can be given a penalty for breaking it, so that all of them still typically hold, ' +
        'and yet this case, where the conclusion fails, is as typical as any:',
      counterexample.world,
      atoms,
    );
    breaks('That case', counterexample);
    if (agreeing) breaks('The most typical case where the conclusion holds', agreeing);
    else this.say('There is no possible case where the conclusion holds.');
  }

  strong({ strong = [], corrections = [], entailed }: Explanation<ClosureName>): void {
    for (const set of strong) {
      if (set.length === 0) this.say('Dropping statements can never turn this answer.');
      else this.say('These lines give this answer whatever else is kept or dropped:', set);
    }
    for (const set of corrections) {
      this.say(`Dropping these would turn it to ${entailed ? 'no' : 'yes'}:`, set);
    }
  }

  whatIf(facts: readonly Fact[], { entailed, timedOut }: Explanation<ClosureName>): void {
    if (facts.length > 0) {
      this.facts(
        `The answer would be ${entailed ? 'no' : 'yes'} given any one of these as well:`,
        facts,
      );
    } else if (!timedOut) this.say('No one further fact would change the answer.');
  }
}

/**
 * Words an explanation for a reader who knows no logic, with the base's `phrase` lines where it has
 * them. Paragraphs are separated by a blank line, and each item of a list starts with a dash.
 *
 * @param reasoner - The reasoner that the explanation came from.
 * @param explanation - The result of {@link explain}.
 */
export function toEnglish(reasoner: Reasoner, explanation: Explanation<ClosureName>): string {
  const { setAside, atoms, becameStrict = [] } = focus(reasoner, explanation);
  const query = queryOf(reasoner, explanation);
  const { entailed, bases, counterexample, blocked, whatIf } = explanation;
  const writer = new Writer(BaseReasoner.of(reasoner).base, query);
  const claim = writer.wording.statement(query);
  writer.say(entailed ? `Yes: ${claim}.` : `No: it does not follow that, ${claim}.`);
  if (explanation.vacuous) {
    const theCase = writer.wording.formula(antecedentOf(query));
    writer.say(`This says little, because there can be no case where ${theCase}.`);
  }
  bases.forEach((base, index) => {
    if (bases.length > 1) {
      writer.say(
        `Way ${index + 1} of ${bases.length} to settle the conflict leads to this answer.`,
      );
    }
    writer.justify(base);
    if (explanation.rank === null) return;
    let unrelated = 0;
    for (const group of setAside[index]!) {
      if (group.relevant.length > 0) writer.setAside(group, explanation);
      else unrelated += group.others.length;
    }
    if (unrelated === 0) return;
    const defaults = unrelated === 1 ? 'One default was' : `${unrelated} defaults were`;
    writer.say(`${defaults} set aside for reasons with no bearing on this question.`);
  });
  if (blocked)
    writer.say('This argument would give it, but relies on something set aside:', blocked);
  if (explanation.blockedGaveUp)
    writer.say('The search for an argument that was set aside gave up.');
  for (const { statements, conflict } of becameStrict) {
    const holds = statements.length === 1 ? 'it holds' : 'they hold';
    const subject = `The case in ${listLines(statements)} is impossible`;
    writer.say(
      `${subject}, so ${holds} without exception, of related individuals too. The case is ruled out by:`,
      conflict,
    );
  }
  if (explanation.forcedBy) {
    writer.say(
      'Give each default a penalty for breaking it. Any penalties under which these typically hold ' +
        'make the conclusion typically hold too:',
      explanation.forcedBy,
    );
  }
  if (explanation.cheapest) writer.costs(explanation.cheapest, atoms);
  else if (counterexample) {
    const sentence = 'The statements that remain allow a case where it fails:';
    writer.counterexample(sentence, counterexample, atoms);
  }
  if (whatIf) writer.whatIf(whatIf, explanation);
  writer.strong(explanation);
  if (explanation.timedOut) writer.say('Time ran out, so there may be more to say.');
  else if (!explanation.complete || explanation.strongComplete === false) {
    writer.say('There are more reasons than these.');
  }
  if (explanation.caveat) writer.say(answerCaveatSentence(explanation.caveat, query, entailed));
  return writer.paragraphs.join('\n\n');
}
