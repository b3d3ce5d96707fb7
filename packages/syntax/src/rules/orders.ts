// The lines that settle a decision by an order: `ordered`, `prefer lowest` and `prefer highest`.
import { RulesParser } from '../generated/RulesParser.js';
import { Fault, type SourceText, type Span } from '../text/source-text.js';
import type { Word } from './sums/chain-actions.js';
import type { Names } from './names.js';
import type { DecisionText, Line } from './tree.js';
import { numbersOf } from './spellings.js';

export class Orders {
  constructor(
    private readonly decisions: readonly DecisionText[],
    private readonly names: Names,
    private readonly source: SourceText,
  ) {}

  /** `prefer lowest` alone is about a decision of that name. */
  isOrder(keyword: string | undefined, words: readonly Word[]): boolean {
    if (keyword !== 'prefer') return keyword === 'ordered';
    const isEnd = /^(?:lowest|highest)$/.test(this.source.slice(words[1]!));
    return isEnd && words[2]!.type === RulesParser.NAME;
  }

  /** @param words - The keywords, and then the name. */
  add(words: readonly Word[], source: Line): void {
    const word = words.at(-1)!;
    const name = this.source.slice(word);
    if (!this.names.definitionAt(word)) this.names.of(word);
    const decision = this.decisions.find((one) => one.name === name);
    if (!decision) throw new Fault(word, `${name} is not a decision, so it has no rules to order.`);
    if (words.length === 2) {
      if (decision.ordered)
        throw new Fault(word, `Line ${decision.ordered.line} orders ${name} already. Keep one.`);
      decision.ordered = source;
      return;
    }
    const end = this.source.slice(words[1]!) as 'lowest' | 'highest';
    if (!this.names.isAmount(decision) && !numbersOf(decision)) {
      const advice = 'Name the values with one prefer line each, the best first.';
      const message = `${name} is no amount and no list of numbers, so it has no ${end}. ${advice}`;
      throw new Fault(word, message);
    }
    decision.preferences.push({ source, end });
  }

  /** Reports the lines of an ordered decision that can play no part. */
  finish(spanOf: (line: Line) => Span): void {
    for (const { name, ordered, preferences, defaults } of this.decisions) {
      if (!ordered) continue;
      const reason = `${name} is ordered (line ${ordered.line}), so the first rule that applies wins`;
      for (const { source } of preferences)
        this.source.error(new Fault(spanOf(source), `${reason}. Take this line out, or that one.`));
      const catchAll = defaults
        .slice(0, -1)
        .find(({ antecedent }) => antecedent.kind === 'constant' && antecedent.value);
      if (!catchAll) continue;
      const message = `${reason}, and this one hides those below it. Move it to the end.`;
      this.source.warn('hidden-rules', spanOf(catchAll.source), message);
    }
  }
}
