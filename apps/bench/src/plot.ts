export interface Series {
  readonly name: string;
  /** Ranks and milliseconds. */
  readonly points: readonly (readonly [x: number, y: number])[];
}

const [WIDTH, HEIGHT] = [640, 400];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 620, 40, 300];
const COLOURS = ['#0072b2', '#d55e00', '#009e73'];

function label(x: number, y: number, text: string, attributes = ''): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${escaped}</text>`;
}

/** A line chart of time, on a logarithmic scale, against ranks. Series take three colours in turn. */
export function plot(title: string, series: readonly Series[]): string {
  const points = series.flatMap((one) => one.points);
  const xs = [...new Set(points.map(([x]) => x))].sort((a, b) => a - b);
  const logs = points.map(([, y]) => Math.log10(y));
  const low = Math.floor(Math.min(...logs));
  const high = Math.max(low + 1, Math.ceil(Math.max(...logs)));
  const across = (x: number): number =>
    LEFT + ((RIGHT - LEFT) * (x - xs[0]!)) / (xs.at(-1)! - xs[0]! || 1);
  const up = (log: number): number => BOTTOM - ((BOTTOM - TOP) * (log - low)) / (high - low);

  const grid = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((log) => [
    `<path d="M${LEFT} ${up(log).toFixed(1)}H${RIGHT}" stroke="#ddd"/>`,
    label(LEFT - 8, up(log) + 4, String(Number(`1e${log}`)), 'text-anchor="end"'),
  ]);
  const lines = series.flatMap(({ name, points }, index) => {
    const dashes = index < COLOURS.length ? '' : ' stroke-dasharray="6 4"';
    const style = `fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="2"${dashes}`;
    const path = points.map(([x, y]) => `${across(x).toFixed(1)},${up(Math.log10(y)).toFixed(1)}`);
    const x = LEFT + 280 * Math.floor(index / COLOURS.length);
    const y = BOTTOM + 56 + 16 * (index % COLOURS.length);
    return [
      `<polyline points="${path.join(' ')}" ${style}/>`,
      `<path d="M${x} ${y - 4}h24" ${style}/>`,
      label(x + 30, y, name),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    label(LEFT, 22, title, 'font-size="15" font-weight="bold"'),
    label(
      -(TOP + BOTTOM) / 2,
      16,
      'median milliseconds',
      'transform="rotate(-90)" text-anchor="middle"',
    ),
    label((LEFT + RIGHT) / 2, BOTTOM + 36, 'ranks', 'text-anchor="middle"'),
    ...xs.map((x) => label(across(x), BOTTOM + 18, String(x), 'text-anchor="middle"')),
    ...grid,
    ...lines,
    '</svg>\n',
  ].join('\n');
}
