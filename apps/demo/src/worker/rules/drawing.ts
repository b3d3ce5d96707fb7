// Lays out the picture of one decision, with each exception to the right of what it overrides.
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import type { Budget, Case, RuleSet } from '@klm/decision';
import { pictureOf, type RuleDocument } from '@klm/editing';
import type { Point } from '../../views/arrows.js';
import type { Drawing } from '../../rules/rule-messages.js';

const ROW_LENGTH = 27;
const MAX_ROWS = 5;
const CHARACTER = 7.3;
const ROW_HEIGHT = 16;
const PADDING = 8;

function wrapped(text: string): string[] {
  const rows =
    text.match(new RegExp(`\\S.{0,${ROW_LENGTH - 1}}(?= |$)|\\S{${ROW_LENGTH}}`, 'gu')) ?? [];
  // The end of a rule says what it gives, so the middle is what is left out.
  return rows.length > MAX_ROWS ? [...rows.slice(0, MAX_ROWS - 2), '…', rows.at(-1)!] : rows;
}

export function draw(
  document: RuleDocument,
  rules: RuleSet,
  decision: string,
  values: Case | undefined,
  budget: Budget,
): Drawing {
  const picture = pictureOf(document, rules, decision, values, budget);
  if (picture.rules.length === 0) throw new Error(`No rule is about ${decision} yet.`);
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'RL', nodesep: 12, ranksep: 64, edgesep: 8, marginx: 4, marginy: 4 });
  const boxes = picture.rules.map((rule, place) => {
    const rows = wrapped(`${rule.line}: ${rule.text}`);
    const box: NodeLabel = {
      width: CHARACTER * ROW_LENGTH + 2 * PADDING,
      height: ROW_HEIGHT * rows.length + PADDING,
    };
    graph.setNode(String(place), box);
    return { rule, rows, box };
  });
  for (const { from, to } of picture.arrows) graph.setEdge(String(from), String(to), {});
  layout(graph);
  // From side to side, so that no arrow crosses a neighbour of the box that it leads to.
  function route(from: number, to: number): Point[] {
    const [start, end] = [boxes[from]!.box, boxes[to]!.box];
    const bends = (graph.edge(String(from), String(to)).points as Point[]).slice(1, -1);
    const reach = end.height / 2 - PADDING / 2;
    const offset = Math.max(-reach, Math.min(reach, (bends.at(-1)!.y - end.y!) / 10));
    return [
      { x: start.x! - start.width / 2, y: start.y! },
      ...bends,
      { x: end.x! + end.width / 2, y: end.y! + offset },
    ];
  }
  return {
    kind: 'drawing',
    decision,
    width: graph.graph().width!,
    height: graph.graph().height!,
    boxes: boxes.map(({ rule, rows, box }) => ({
      ...rule,
      rows,
      x: box.x!,
      y: box.y!,
      width: box.width,
      height: box.height,
    })),
    arrows: picture.arrows.map((arrow) => ({ ...arrow, points: route(arrow.from, arrow.to) })),
    omitted: picture.omitted,
  };
}
