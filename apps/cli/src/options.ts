// The options of the commands that take several kinds of file.
import type { Shape } from '@klm/cases';
import type { ClosureName, Target } from '@klm/syntax';
import type { CaseOptions } from './cases.js';
import type { ClosureList } from './closures.js';
import type { JobOptions } from './job.js';

export interface RulesOptions
  extends JobOptions, CaseOptions, Pick<Shape, 'dates' | 'decimal' | 'percent'> {
  readonly all?: boolean;
  readonly strict?: boolean;
}

export interface CheckOptions extends JobOptions {
  readonly all?: boolean;
  readonly clashes?: boolean;
  readonly closure?: ClosureName;
}

export interface TestOptions extends RulesOptions {
  readonly closure?: ClosureList;
}

export interface ConvertOptions extends JobOptions {
  readonly to: Target;
}
