import type { Engine } from '@klm/sat/internal';
import { Evaluator } from './evaluator.js';
import { FastSpecificity } from './fast-specificity.js';
import type { Program } from './program.js';
import { Specificity } from './specificity.js';

/** What all work on one rule set shares. */
export class Core {
  readonly specificity: Specificity;
  readonly evaluator: Evaluator;

  constructor(
    readonly program: Program,
    readonly engine: Engine,
  ) {
    this.specificity = new (engine.shortcuts ? FastSpecificity : Specificity)(
      program,
      engine.backend,
    );
    this.evaluator = new Evaluator(program, this.specificity);
  }
}
