// A rule set with the places of its names and lines, for editors.
import { addTo, Deadline } from '@klm/common';
import { extentIn, usesIn } from '../text/extent.js';
import type { Extent, Use } from '../text/extent.js';
import { textOf } from '../text/input.js';
import type { SourceText } from '../text/source-text.js';
import { readRuleSource } from './parse.js';
import type { Inspect, Line, OnLine, RuleText } from './tree.js';

export interface RuleOutline {
  readonly rules: RuleText;
  readonly isArray: boolean;
  readonly uses: readonly Use[];
  readonly extentOf: (line: Line) => Extent;
}

/** The text must hold rules. */
export function outlineOfRules(text: string, inspect: Inspect): RuleOutline {
  const source = textOf(text) as SourceText;
  source.uses = new Map();
  // A JSON array can have several on one line.
  const byLine = new Map<number, { extent: Extent; text: string }[]>();
  const onLine: OnLine = (span, _, { text }) => {
    const extent = extentIn(source, span);
    addTo(byLine, extent.line, { extent, text });
  };
  const rules = readRuleSource(source, new Deadline(), { onLine, inspect });
  function extentOf({ line, text }: Line): Extent {
    const written = byLine.get(line)!;
    return (written.find((one) => one.text === text) ?? written[0]!).extent;
  }
  return { rules, isArray: source.origin !== undefined, uses: usesIn(source), extentOf };
}
