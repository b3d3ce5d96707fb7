// Where things stand in a text, and the lines that can be added to it.
export { outlineOf, type Extent, type Layout, type Outline, type Use } from '../reading/outline.js';
export { outlineOfRules, type RuleOutline } from '../rules/rule-outline.js';
export { bracketedAt } from '../reading/bracketed.js';
export { keywordAt, RULE_KEYWORDS } from '../reading/keywords.js';
export { defaultFor, defaultLine, expectationLine } from '../writing/new-line.js';
