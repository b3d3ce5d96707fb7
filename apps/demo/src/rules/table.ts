// Decided cases, a page at a time.
import type { Example } from '@klm/decision';
import { button, download, fill, h, type Child } from '../dom.js';
import { plural, scrolling } from '../views/parts.js';
import type { RowState, Table, TableRow } from './rule-messages.js';

const STATES: Readonly<Record<RowState, string>> = {
  bad: 'not read',
  failed: 'failed',
  undecided: 'undecided',
  doubtful: 'doubtful',
  decided: 'decided',
};

/** A case has a second row, as wide as the table, so that no problem or reason is cut off. */
function rowsOf(row: TableRow, onOpen: (given: Example) => void): Node {
  const { state, line, id, values, problems, because, given } = row;
  const cells = values.map(({ text, expected }) =>
    expected === undefined
      ? h('td', {}, text)
      : h('td', { className: 'wrong' }, text || 'undecided', h('span', {}, `expected ${expected}`)),
  );
  const open =
    given &&
    Object.assign(
      button('Open', () => onOpen(given)),
      { ariaLabel: `Open line ${line} in Case` },
    );
  const why = h(
    'div',
    {},
    problems && h('p', { className: 'trouble' }, problems),
    because && h('p', { className: 'faint' }, because),
  );
  return h(
    'tbody',
    { className: state },
    h(
      'tr',
      {},
      h('td', {}, open),
      h('td', { className: 'state' }, STATES[state]),
      h('td', {}, String(line)),
      h('td', { className: 'id' }, id),
      cells,
    ),
    h('tr', { className: 'why' }, h('td', { colSpan: values.length + 4 }, why)),
  );
}

export function tableView(
  { decisions, counts, warnings, pages, pageEnds, csv }: Table,
  name: string,
  onOpen: (given: Example) => void,
): Child {
  const headings = ['case', 'result', 'line', 'id', ...decisions].map((column) =>
    h('th', { scope: 'col' }, column),
  );
  const head = h('thead', {}, h('tr', {}, headings));
  const table = h('table', { className: 'cases' }, head);
  const place = h('span', { className: 'faint', ariaLive: 'polite' });
  let page = 0;
  async function turn(to: number): Promise<void> {
    if (to < 0 || to >= pageEnds.length) return;
    page = to;
    const rows = JSON.parse(
      await pages.slice(pageEnds[to - 1] ?? 0, pageEnds[to]).text(),
    ) as TableRow[];
    if (page !== to) return;
    fill(
      table,
      head,
      rows.map((row) => rowsOf(row, onOpen)),
    );
    fill(place, `Page ${to + 1} of ${pageEnds.length.toLocaleString('en')}`);
    previous.ariaDisabled = String(to === 0);
    next.ariaDisabled = String(to === pageEnds.length - 1);
  }
  const previous = button('Previous', () => void turn(page - 1));
  const next = button('Next', () => void turn(page + 1));
  void turn(0);
  const entries = (Object.entries(counts) as [RowState, number][]).filter(([, count]) => count > 0);
  const total = entries.reduce((sum, [, count]) => sum + count, 0);
  const parts = entries.map(([state, count]) => `${count.toLocaleString('en')} ${STATES[state]}`);
  return [
    h('p', { role: 'status' }, h('b', {}, `${name}: ${plural(total, 'case')}. `), parts.join(', ')),
    warnings.slice(0, 5).map((warning) => h('p', { className: 'problem warning' }, warning)),
    total > 0 && [
      h(
        'div',
        { className: 'bar' },
        button('Download the results', () => download('decisions.csv', csv, csv.type)),
        pageEnds.length > 1 && [previous, next, place],
      ),
      scrolling('Decided cases', table),
    ],
  ];
}
