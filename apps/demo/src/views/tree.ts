import { svg, type Child } from '../dom.js';
import type { Tree } from '../protocol.js';
import { note, plural, scrolling, type Light } from './parts.js';

const [ROW, BOX, GAP, CHARACTER] = [72, 28, 12, 8];
/** How far along its edge a label stands. Siblings' labels are that much closer than their boxes. */
const ALONG = 0.7;

export function treeView({ nodes }: Tree, light: Light): Child {
  const labels = nodes.map(({ lines }) => (lines ? `{${lines.join(',')}}` : '×'));
  const boxes = labels.map((label) => CHARACTER * label.length + 18);
  const edgeLabels = nodes.map(({ parent, removed }) => (parent === null ? '' : `−${removed}`));
  const ownWidths = edgeLabels.map((label, index) =>
    Math.max(boxes[index]! + GAP, (CHARACTER * (label.length + 1)) / ALONG),
  );
  // Children come after their parents, so widths add up backwards and places follow forwards.
  const below = nodes.map(() => 0);
  const widthOf = (index: number): number => Math.max(ownWidths[index]!, below[index]!);
  for (let index = nodes.length - 1; index > 0; index--)
    below[nodes[index]!.parent!]! += widthOf(index);
  const places: { x: number; y: number; nextChild: number }[] = [];
  nodes.forEach(({ parent }, index) => {
    const above = parent === null ? { y: BOX - ROW, nextChild: 0 } : places[parent]!;
    const x = above.nextChild + widthOf(index) / 2;
    above.nextChild += widthOf(index);
    places.push({ x, y: above.y + ROW, nextChild: x - below[index]! / 2 });
  });

  const edges = nodes.map(({ parent }, index) => {
    if (parent === null) return null;
    const [from, to] = [places[parent]!, places[index]!];
    const line = { x1: from.x, y1: from.y + BOX / 2, x2: to.x, y2: to.y - BOX / 2 };
    const x = line.x1 + ALONG * (line.x2 - line.x1);
    const y = line.y1 + ALONG * (line.y2 - line.y1);
    return {
      line: svg('line', line),
      label: svg('text', { class: 'edge', x, y }, edgeLabels[index]),
    };
  });
  // All the lines go first, so that none crosses out a label.
  const edgeLines = edges.map((edge) => edge?.line);
  const edgeTexts = edges.map((edge) => edge?.label);
  const shapes = nodes.map(({ lines, reused }, index) => {
    const [{ x, y }, width] = [places[index]!, boxes[index]!];
    const shape = svg(
      'g',
      { class: !lines ? 'closed' : reused ? 'reused' : 'found' },
      svg('rect', { x: x - width / 2, y: y - BOX / 2, width, height: BOX, rx: 6 }),
      svg('text', { x, y }, labels[index]),
    );
    shape.onmouseenter = (): void => light(lines ?? [], true);
    shape.onmouseleave = (): void => light([]);
    return shape;
  });
  const found = labels.filter((_, index) => nodes[index]!.lines && !nodes[index]!.reused);
  const drawing = {
    class: 'tree',
    role: 'img',
    'aria-label': `A tree of ${plural(nodes.length, 'node')}, which finds the sets of lines ${found.join(', ')}`,
    width: widthOf(0),
    height: places.at(-1)!.y + BOX,
  };
  return [
    note(
      'The hitting-set tree under rational closure. A box is a justification, by its lines, and each ' +
        'edge removes one line. A dashed box reuses an earlier justification; × means that none is left.',
    ),
    scrolling('Hitting-set tree', svg('svg', drawing, edgeLines, edgeTexts, shapes)),
  ];
}
