// A rule set in terms of cells. Both the evaluator and the circuit are made from this.
import type { Deadline } from '@klm/common';
import type { RuleText } from '@klm/syntax/internal';
import { DecisionBuilder } from './decision-builder.js';
import { Derivations } from './derivations.js';
import { Lexicon } from './lexicon.js';
import type { Constraint, Decision } from './statements.js';
import { Variables } from './variables.js';

export class Program extends Lexicon {
  readonly derivations: Derivations;
  readonly constraints: readonly Constraint[];
  readonly decisions: readonly Decision[];

  constructor(text: RuleText, deadline: Deadline) {
    deadline.at('compiling');
    const variables = new Variables(text);
    super(text, variables);
    this.derivations = new Derivations(this, variables);
    this.constraints = text.constraints.map(({ source, formula }) => {
      return {
        source,
        formula,
        mentions: this.mentionsOf(formula),
        holds: this.predicateOf(formula),
      };
    });
    this.decisions = text.decisions.map((one) =>
      new DecisionBuilder(this, this.derivations, one, deadline).build(),
    );
  }

  decision(name: string): Decision | undefined {
    return this.decisionAt(this.variable(name)?.index ?? -1);
  }

  /** The decision that a variable is, if it is one. */
  decisionAt(variable: number): Decision | undefined {
    return this.decisions[variable - this.inputs.length];
  }
}
