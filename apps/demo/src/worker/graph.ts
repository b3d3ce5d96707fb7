// Chooses what to draw of a base, and lays it out.
import { Graph as Layout, layout } from '@dagrejs/dagre';
import type { EdgeLabel, GraphLabel, NodeLabel } from '@dagrejs/dagre';
import { explain, focus } from '@klm/justification';
import type { Citation, ClosureName, Explanation, Reasoner, Statement } from '@klm/justification';
import type { Graph } from '../protocol.js';
import type { Point } from '../views/arrows.js';
import { atomsIn, sidesOf } from './literals.js';
import { budget, report, type Problem } from './problem.js';

const MAX_STATEMENTS = 40;
const FEW = 6;
/** A statement with more atoms is too wide to draw. */
const MAX_ATOMS = 16;
const MAX_NAME = 28;
const CHARACTER = 8;
const BOX = 26;
const BADGE = 18;

type Drawing = Layout<GraphLabel, NodeLabel, EdgeLabel>;
type Arrow = Graph['rules'][number]['arrows'][number];

const indicesOf = (citations: readonly Citation[]): number[] => citations.map(({ index }) => index);
const shortName = (name: string): string =>
  [...name].length > MAX_NAME ? `${[...name].slice(0, MAX_NAME - 1).join('')}…` : name;

function casesOf({ bases, blocked, forcedBy }: Explanation<ClosureName>): Graph['cases'] {
  const justified = bases.flatMap(({ justifications, discarded }) =>
    justifications.map((set) => ({ lit: indicesOf(set), dimmed: indicesOf(discarded) })),
  );
  if (justified.length > 0) {
    return justified.map((one, at) => ({ ...one, title: `Justification ${at + 1}` }));
  }
  const dimmed = indicesOf(bases[0]!.discarded);
  if (forcedBy) return [{ title: 'The defaults that force it', lit: indicesOf(forcedBy), dimmed }];
  return [{ title: 'The blocked argument', lit: indicesOf(blocked ?? []), dimmed }];
}

/** The statements that bear on the query, the most telling first. */
function bearing(reasoner: Reasoner, explanation: Explanation<ClosureName>): number[] {
  const { setAside, remaining } = focus(reasoner, explanation);
  const telling = setAside.flat().filter(({ relevant }) => relevant.length > 0);
  const core = [
    ...casesOf(explanation).flatMap(({ lit }) => lit),
    ...indicesOf(telling.flatMap(({ conflict }) => conflict)),
    ...indicesOf(remaining),
  ].slice(0, MAX_STATEMENTS);
  const atomsAt = (index: number): string[] => atomsIn(reasoner.base.statements[index]!);
  const drawn = new Set(core.flatMap(atomsAt));
  const lost = indicesOf(telling.flatMap(({ relevant }) => relevant));
  const within = lost.filter((index) => atomsAt(index).every((atom) => drawn.has(atom)));
  // Many statements that each bring a new atom would only crowd the argument out.
  return [...core, ...within, ...(lost.length - within.length <= FEW ? lost : [])];
}

/** Adds a statement, and gives a function that reads its places once they are laid out. */
function addRule(
  drawing: Drawing,
  statement: Statement,
  index: number,
): () => Graph['rules'][number] {
  const [premises, conclusions] = sidesOf(statement);
  const size = { width: CHARACTER * String(statement.line).length + 10, height: BADGE };
  const edges: (Omit<Arrow, 'points'> & { readonly label: EdgeLabel })[] = [];
  const connect = (
    from: string,
    to: string,
    arrow: Omit<Arrow, 'points'>,
    label: EdgeLabel,
  ): void => {
    drawing.setEdge(from, to, label, `${index} ${edges.length}`);
    edges.push({ ...arrow, label });
  };
  // The names of atoms have no space, so these cannot be mistaken for one another.
  const idOf = (atom: string): string => `atom ${atom}`;
  const junction = `rule ${index}`;
  const [premise] = premises;
  const [conclusion] = conclusions;
  const isPlain = premises.size === 1 && conclusions.size === 1 && premise![0] !== conclusion![0];
  const place: NodeLabel = { ...size };
  if (isPlain) {
    const arrow = { isNegated: premise![1] === 'against', head: conclusion![1] };
    connect(
      idOf(premise![0]),
      idOf(conclusion![0]),
      arrow,
      Object.assign(place, { labelpos: 'c' }),
    );
  } else {
    drawing.setNode(junction, place);
    for (const [atom, sign] of premises) {
      connect(idOf(atom), junction, { isNegated: sign === 'against', head: 'none' }, {});
    }
    for (const [atom, head] of conclusions) {
      connect(junction, idOf(atom), { isNegated: false, head }, {});
    }
  }
  return () => ({
    index,
    line: statement.line,
    text: statement.text,
    isStrict: statement.kind === 'strict',
    label: { x: place.x!, y: place.y! },
    arrows: edges.map(({ label, ...arrow }) => ({ ...arrow, points: label.points as Point[] })),
  });
}

export function graph({ query }: Problem, reasoner: Reasoner): void {
  const { statements, phrases = [] } = reasoner.base;
  const options = { ...budget, closure: reasoner.closure, max: 5 };
  const explanation = query && explain(reasoner, query, options);
  const wanted = new Set(explanation ? bearing(reasoner, explanation) : statements.keys());
  const chosen = [...wanted]
    .filter((index) => atomsIn(statements[index]!).length <= MAX_ATOMS)
    .slice(0, MAX_STATEMENTS)
    .sort((a, b) => a - b);

  const drawing: Drawing = new Layout({ multigraph: true });
  drawing.setGraph({
    rankdir: 'BT',
    nodesep: 18,
    ranksep: 44,
    edgesep: 14,
    marginx: 8,
    marginy: 8,
  });
  const asked = new Set(query ? atomsIn(query).slice(0, MAX_ATOMS) : []);
  const names = new Set([...chosen.flatMap((index) => atomsIn(statements[index]!)), ...asked]);
  const boxes = Array.from(names, (name) => {
    const box: NodeLabel = { width: CHARACTER * [...shortName(name)].length + 20, height: BOX };
    drawing.setNode(`atom ${name}`, box);
    return { name, box };
  });
  const rules = chosen.map((index) => addRule(drawing, statements[index]!, index));
  if (drawing.nodeCount() === 0) throw new Error('There is nothing to draw yet.');
  layout(drawing);

  const drawn = new Set(chosen);
  report({
    kind: 'graph',
    width: drawing.graph().width!,
    height: drawing.graph().height!,
    atoms: boxes.map(({ name, box }) => ({
      name: shortName(name),
      x: box.x!,
      y: box.y!,
      width: box.width,
      phrase: phrases.find(({ atom }) => atom === name)?.holds,
      isAsked: asked.has(name),
    })),
    rules: rules.map((placed) => placed()),
    omitted: statements.length - chosen.length,
    cases: (explanation ? casesOf(explanation) : []).map((one) => ({
      ...one,
      dimmed: one.dimmed.filter((index) => drawn.has(index)),
    })),
  });
}
