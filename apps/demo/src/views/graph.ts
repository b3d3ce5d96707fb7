import { button, download, h, refill, svg, type Child } from '../dom.js';
import type { Graph } from '../protocol.js';
import { arriving, HEADS, pathThrough, type Point } from './arrows.js';
import { choices, note, plural, scrolling, statements, type Light } from './parts.js';

type Rule = Graph['rules'][number];

/** The drawing carries its own style. In a download the page's colours are missing, so each has a stand-in. */
const STYLE = `
.graph { font: 13px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace }
.graph text { fill: var(--ink, #1d232b); stroke: none; text-anchor: middle; dominant-baseline: central }
.graph rect, .graph circle { fill: var(--card, #fff) }
.graph .atom rect { stroke: var(--faint, #59626e) }
.graph .asked rect { stroke: var(--accent, #1457b8); stroke-width: 3 }
.graph .rule { color: var(--faint, #59626e); stroke: currentcolor; stroke-width: 1.5; fill: none }
.graph .rule text { font-size: 11px }
.graph .rule rect { stroke-width: 1 }
.graph .default .arrow { stroke-dasharray: 6 4 }
.graph .for { fill: currentcolor }
.graph .against { stroke-width: 3.5 }
.graph .shown { color: var(--yes, #14683a); stroke-width: 3.5 }
.graph .shown rect { fill: var(--lit, #fff1bf); stroke-width: 2 }
.graph .dimmed { opacity: 0.4 }
.graph .dimmed.shown { opacity: 0.6 }
.graph .dimmed text { text-decoration: line-through }`;

/** A drawing shrinks this far to fit the page, and scrolls beyond that. */
const MIN_SCALE = 0.7;

function arrowOf({ points, isNegated, head }: Rule['arrows'][number]): Child {
  const transform = arriving(points.at(-2)!, points.at(-1)!);
  return [
    svg('path', { class: 'arrow', d: pathThrough(points) }),
    isNegated && svg('circle', { cx: -5, r: 4, transform: arriving(points[1]!, points[0]!) }),
    head !== 'none' && svg('path', { class: head, d: HEADS[head], transform }),
  ];
}

function boxOf({ x, y }: Point, text: string, width: number, height: number, rx: number): Child {
  return [
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx }),
    svg('text', { x, y }, text),
  ];
}

function drawingOf(
  graph: Graph,
  shown: Graph['cases'][number] | undefined,
  light: Light,
): SVGElement {
  const rules = graph.rules.map(({ index, line, text, isStrict, label, arrows }) => {
    const classes = [
      'rule',
      isStrict ? 'strict' : 'default',
      shown?.lit.includes(index) && 'shown',
      shown?.dimmed.includes(index) && 'dimmed',
    ];
    const group = svg(
      'g',
      { class: classes.filter(Boolean).join(' ') },
      svg('title', {}, `Line ${line}: ${text}`),
      arrows.map(arrowOf),
      boxOf(label, String(line), 8 * String(line).length + 10, 18, 3),
    );
    group.onmouseenter = (): void => light([line], true);
    group.onmouseleave = (): void => light([]);
    return group;
  });
  const atoms = graph.atoms.map((atom) =>
    svg(
      'g',
      { class: atom.isAsked ? 'atom asked' : 'atom' },
      atom.phrase && svg('title', {}, atom.phrase),
      boxOf(atom, atom.name, atom.width, 26, 13),
    ),
  );
  const { width, height } = graph;
  const label = `A graph of ${plural(atoms.length, 'atom')} and ${plural(rules.length, 'statement')}`;
  const frame = { class: 'graph', role: 'img', 'aria-label': label, width, height };
  return svg(
    'svg',
    { ...frame, viewBox: `0 0 ${width} ${height}`, style: `min-width: ${MIN_SCALE * width}px` },
    svg('style', {}, STYLE),
    rules,
    atoms,
  );
}

export function graphView(graph: Graph, light: Light): Child {
  const { cases, rules, omitted } = graph;
  const holder = h('div');
  const titles = Object.fromEntries(cases.map(({ title }, at) => [String(at), title]));
  function show(chosen: string): void {
    const shown = cases[Number(chosen)];
    const drawing = drawingOf(graph, shown, light);
    const save = (): void =>
      download('graph.svg', new XMLSerializer().serializeToString(drawing), 'image/svg+xml');
    const roleOf = ({ index }: Rule): string =>
      [shown?.lit.includes(index) && 'lit', shown?.dimmed.includes(index) && 'set aside']
        .filter(Boolean)
        .join(', ');
    const hidden =
      shown?.lit.filter((index) => !rules.some((rule) => rule.index === index)).length ?? 0;
    refill(
      holder,
      cases.length > 1 && choices('lit', titles, chosen, show),
      note(
        shown && shown.lit.length > 0 && `${shown.title} is drawn thick. `,
        hidden > 0 && `There is no room for ${plural(hidden, 'statement')} of it. `,
        shown && shown.dimmed.length > 0 && 'What was set aside is dimmed. ',
        omitted > 0 &&
          `${plural(rules.length, 'statement')} of ${(rules.length + omitted).toLocaleString('en')} `,
        omitted > 0 && (shown ? 'are drawn, for their bearing on the query.' : 'are drawn.'),
      ),
      scrolling('Graph', drawing),
      note(
        'A solid line is strict, and a dashed one a default. An arrowhead is for, a bar against, ' +
          'and a diamond either. A ring means "if not". Numbers are lines of the base.',
      ),
      h('div', { className: 'bar' }, button('Download as SVG', save)),
      h(
        'details',
        {},
        h('summary', {}, 'As a list'),
        statements(rules.map((rule) => ({ ...rule, note: roleOf(rule) }))),
      ),
    );
  }
  show('0');
  return holder;
}
