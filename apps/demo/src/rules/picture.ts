// One decision: its rules, with an arrow from each to those that it overrides.
import { h, svg, type Child } from '../dom.js';
import { arriving, HEADS, pathThrough } from '../views/arrows.js';
import { note, plural, scrolling, statements, type Light } from '../views/parts.js';
import type { Drawing } from './rule-messages.js';

const ROW_HEIGHT = 16;
const MIN_SCALE = 0.72;
const ROLES = {
  decides: 'decides this case',
  'may decide': 'decides for some values of what is left out',
  fights: 'in conflict',
  overridden: 'applies too',
  idle: '',
};

function boxOf(
  { line, text, role, isStrict, rows, x, y, width, height }: Drawing['boxes'][number],
  light: Light,
): SVGElement {
  const top = y - (ROW_HEIGHT * (rows.length - 1)) / 2;
  const group = svg(
    'g',
    { class: `box ${role.replace(' ', '-')}` },
    svg('title', {}, `Line ${line}: ${text}`),
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: isStrict ? 0 : 8 }),
    rows.map((row, at) => svg('text', { x: x - width / 2 + 8, y: top + ROW_HEIGHT * at }, row)),
  );
  group.onmouseenter = (): void => light([line], true);
  group.onmouseleave = (): void => light([]);
  return group;
}

export function pictureView(
  { decision, width, height, boxes, arrows, omitted }: Drawing,
  light: Light,
): Child {
  const lines = arrows
    .toSorted((a, b) => Number(a.isLit) - Number(b.isLit))
    .map(({ points, isLit, isPreferred }) =>
      svg(
        'g',
        { class: `arrow${isLit ? ' taken' : ''}${isPreferred ? ' preferred' : ''}` },
        svg('path', { class: 'shaft', d: pathThrough(points) }),
        svg('path', { d: HEADS.for, transform: arriving(points.at(-2)!, points.at(-1)!) }),
      ),
    );
  const label = `The ${plural(boxes.length, 'rule')} of ${decision}`;
  const frame = {
    class: 'picture',
    role: 'img',
    'aria-label': label,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  const listed = boxes.map((box, place) => {
    const beaten = (words: string, byPreference: boolean): string | false => {
      const own = arrows.filter(
        ({ from, isPreferred }) => from === place && isPreferred === byPreference,
      );
      return own.length > 0 && `${words} ${own.map(({ to }) => boxes[to]!.line).join(', ')}`;
    };
    const parts = [ROLES[box.role], beaten('overrides', false), beaten('is preferred to', true)];
    return { ...box, note: parts.filter(Boolean).join('; ') };
  });
  return [
    note(
      'An arrow leads from a rule to one that it overrides, and is dashed where it wins by a prefer line. The rules that apply to the current case are lit, and those that decide it are green. Strict lines have square corners.',
      omitted > 0 && ` There is no room for ${plural(omitted, 'more rule')}.`,
    ),
    scrolling(
      'Picture',
      svg(
        'svg',
        { ...frame, style: `min-width: ${MIN_SCALE * width}px` },
        lines,
        boxes.map((box) => boxOf(box, light)),
      ),
    ),
    h('details', {}, h('summary', {}, 'As a list'), statements(listed)),
  ];
}

export function decisionField(
  names: readonly string[],
  chosen: string,
  onChoose: (name: string) => void,
): Node {
  const select = h(
    'select',
    { id: 'decision' },
    names.map((value) => h('option', { value, selected: value === chosen }, value)),
  );
  select.onchange = (): void => onChoose(select.value);
  return h('label', { className: 'bar faint' }, 'Decision', select);
}
