import { abridge } from '../abridge.js';
import { button, h, type Child } from '../dom.js';
import type { Formulas, Representation, Rows, Worlds } from '../protocol.js';
import { note, paged, plural, rankName, scrolling } from './parts.js';

const EXACT_DIGITS = 12;
const FORMULA_PREVIEW = 240;

function amountOf(count: bigint): Child {
  const digits = String(count);
  if (digits.length <= EXACT_DIGITS) return plural(Number(count), 'world');
  return [`≈${digits[0]}.${digits[1]}×10`, h('sup', {}, String(digits.length - 1)), ' worlds'];
}

function cellOf(value: boolean | null): Node {
  if (value) return h('td', {}, h('b', {}, 'T'));
  return h('td', { className: 'faint' }, value === null ? '–' : 'f');
}

function groupOf({ count, rows, hasMore }: Rows, title: string, width: number, kind = ''): Node {
  const lines = rows.map((row) => h('tr', { className: kind }, row.map(cellOf)));
  if (hasMore || count === 0n) {
    const text = hasMore ? 'and more rows' : 'none';
    lines.push(h('tr', {}, h('td', { colSpan: width, className: 'faint rest' }, text)));
  }
  const size = h('span', { className: 'faint' }, h('br'), amountOf(count));
  lines[0]!.prepend(h('th', { scope: 'rowgroup', rowSpan: lines.length }, title, size));
  return h('tbody', {}, lines);
}

/** The field in which the user names the atoms to show. */
export function atomsField(value: string, onChange: (atoms: string) => void): Node {
  const field = h('input', { id: 'atoms', value, spellcheck: false, placeholder: 'a, b, c' });
  field.onchange = (): void => onChange(field.value);
  return h('label', { className: 'bar faint' }, 'Atoms to show', field);
}

export function worldsView(worlds: Worlds): Child {
  const { order, atoms, total, ranks, typical, omitted, complete } = worlds;
  const header = ['Rank', ...atoms].map((name) => h('th', { scope: 'col' }, name));
  const isPossible = typical && typical.rank !== null;
  const table = h(
    'table',
    { className: 'worlds' },
    h('thead', {}, h('tr', {}, header)),
    isPossible && groupOf(typical, `★ ${typical.rank}`, atoms.length, 'lit'),
  );
  const group = (rows: Rows): Node => groupOf(rows, String(rows.rank ?? '∞'), atoms.length);
  const [, more] = paged(table, ranks, group, 8) as [Node, Child];
  return [
    note(
      `The model of ${order} closure: the most typical worlds first, and impossible ones last. A dash means either value.`,
      typical && !isPossible && ' The antecedent has no possible world.',
      isPossible && [" ★ marks the antecedent's most typical: ", amountOf(typical.count), '.'],
      atoms.length < total &&
        ` The rows show ${atoms.length} of ${plural(total, 'atom')}; the counts are over all.`,
      omitted > 0 && ` Not shown: the highest ${plural(omitted, 'finite rank')}.`,
      !complete && ` Not shown: the worlds above the lowest ${plural(ranks.length - 1, 'rank')}.`,
    ),
    scrolling('Worlds by rank', table),
    more,
  ];
}

/** A long formula starts abridged. Its end is kept, since that is where the ranks differ most. */
function formulaCard({ rank, text }: Formulas['ranks'][number]): Node {
  const short = abridge(text, FORMULA_PREVIEW);
  const code = h('code', {}, short);
  const toggle = button('Expand', () => {
    const expands = code.textContent === short;
    code.textContent = expands ? text : short;
    toggle.textContent = expands ? 'Collapse' : 'Expand';
  });
  const title = h('h3', {}, rankName(rank));
  const bar = short !== text && h('div', { className: 'bar' }, toggle);
  return h('div', { className: 'card' }, title, code, bar);
}

export function formulasView({ ranks, omitted }: Formulas, representation: Representation): Child {
  return [
    note(
      representation === 'cumulative'
        ? 'Each formula is true in the worlds of its rank and of all ranks below.'
        : 'Each formula is true in exactly the worlds of its rank, and names the formulas below it.',
      omitted > 0 && ` The highest ${plural(omitted, 'finite rank')} are left out.`,
    ),
    paged(h('div'), ranks, formulaCard),
  ];
}
