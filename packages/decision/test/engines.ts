import { compileRules } from '@klm/decision';
import { ENGINES as REASONERS } from '../../ranking/test/engines.js';

export const ENGINES = REASONERS.map(({ name, options }) => ({
  name,
  compile: (text: string) => compileRules(text, options),
}));
