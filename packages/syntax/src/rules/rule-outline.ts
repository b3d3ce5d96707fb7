// A rule set with the places of its names and lines, for editors.
import { addTo, Deadline } from '@klm/common';
import { extentIn, usesIn, type Extent, type Use } from '../reading/outline.js';
import { textOf } from '../reading/parse.js';
import type { SourceText } from '../reading/source-text.js';
import { readRuleSource } from './read-rules.js';
import type { Line, RuleText } from './rule-text.js';

export interface RuleOutline {
  readonly rules: RuleText;
  readonly isArray: boolean;
  readonly uses: readonly Use[];
  readonly extentOf: (line: Line) => Extent;
}

/** The text must hold rules. */
export function outlineOfRules(text: string): RuleOutline {
  const source = textOf(text) as SourceText;
  source.uses = new Map();
  // A JSON array can have several on one line.
  const byLine = new Map<number, { extent: Extent; text: string }[]>();
  const rules = readRuleSource(source, new Deadline(), (span, _, { text }) => {
    const extent = extentIn(source, span);
    addTo(byLine, extent.line, { extent, text });
  });
  function extentOf({ line, text }: Line): Extent {
    const written = byLine.get(line)!;
    return (written.find((one) => one.text === text) ?? written[0]!).extent;
  }
  return { rules, isArray: source.origin !== undefined, uses: usesIn(source), extentOf };
}
