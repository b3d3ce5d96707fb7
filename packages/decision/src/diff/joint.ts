// The cases of two rule sets at once. An input that both have is cut finely enough for each.
import { groupBy } from '@klm/common';
import type { Rational } from '@klm/numbers';
import type { Value } from '@klm/syntax';
import { isNumeric } from '@klm/syntax/internal';
import { Circuit } from '../circuit/circuit.js';
import type { Logic } from '../circuit/logic.js';
import { Rivals } from '../circuit/rivals.js';
import { listedQuantity } from '../circuit/terms.js';
import type { Term } from '../circuit/terms.js';
import { cellsOf, countUpTo, has, membersOf, rangesOf } from '../domains/cells.js';
import type { Cell } from '../domains/cells.js';
import { Choices } from '../domains/choices.js';
import type { Domain } from '../domains/domain.js';
import { Scale } from '../domains/scale.js';
import type { Core } from '../evaluation/core.js';
import type { Program } from '../program/program.js';
import type { Variable } from '../program/statements.js';
import { Space } from '../proofs/space.js';
import type { Axis } from '../proofs/space.js';

const valuesOf = (domain: Domain): Value[] =>
  membersOf([0, domain.size]).map((cell) => domain.valueIn(cell));

/**
 * One value for each pair of cells that some value lies in. A spelling that neither rule set names is
 * valid in both only if neither tells spellings apart, and it then lies where the named one does.
 */
function sharedChoices(a: Variable, b: Variable): Domain {
  const named = [a, b].flatMap(({ type, domain }) =>
    valuesOf(domain).slice(0, type === 'text' ? -1 : undefined),
  );
  const numbers = named.filter((value) => typeof value === 'string').map(Number);
  const cellsIn = (value: Value): (Cell | undefined)[] =>
    [a, b].map(({ domain }) => domain.cellOf(value));
  const fitting = [...named, ...numbers].filter((value) => !cellsIn(value).includes(undefined));
  const groups = groupBy(fitting, (value) => cellsIn(value).join());
  const values = [...groups.values()].map(([value]) => value!);
  return new Choices(values, a.type === 'text' && b.type === 'text');
}

function sharedAxis(a: Variable, b: Variable, programs: readonly Program[]): Axis {
  const { name } = a;
  const types = [a.type, b.type];
  const fallback = b.fallback ?? a.fallback;
  const isSummed = a.isSummed || b.isSummed;
  const areNumeric = types.every((type) => isNumeric({ type }));
  const isDate = a.type === 'date' && b.type === 'date';
  if (!areNumeric && !isDate)
    return {
      name,
      fallback,
      isSummed,
      type: types.includes('list') ? 'list' : b.type,
      domain: sharedChoices(a, b),
    };
  const numeric = types.includes('integer') ? 'integer' : 'number';
  const type = isDate ? 'date' : numeric;
  const comparisons = programs.flatMap(({ text }) =>
    [...text.comparisons.values()].filter((one) => one.name === name),
  );
  const domain = new Scale(type, comparisons);
  return { name, fallback, type, domain, isSummed: isSummed || !domain.hasValues };
}

/** A shared input as one rule set sees it. */
function seenBy({ domain }: Variable, axis: Axis, term: Term, logic: Logic): Term {
  if (axis.domain === domain) return term;
  const shared = axis.domain;
  if (!(shared instanceof Scale)) {
    const own = valuesOf(shared).map((value) => domain.cellOf(value)!);
    const numbers = (): Rational[] =>
      valuesOf(shared).map((value) => (domain as Scale).numberOf(value)!);
    return {
      quantity: () => listedQuantity(logic, term, numbers()),
      within: (cells) =>
        term.within(cellsOf([...own.keys()].filter((cell) => has(cells, own[cell]!)))),
    };
  }
  const own = membersOf([0, shared.size]).map((cell) =>
    (domain as Scale).cellOfNumber(shared.numberIn(cell)),
  );
  const firstOf = (cell: number): number => countUpTo(own, cell - 1);
  return {
    quantity: term.quantity,
    within: (cells) => term.within(rangesOf(cells).flatMap((range) => range.map(firstOf))),
  };
}

export interface Joint {
  readonly space: Space;
  readonly older: Circuit;
  readonly newer: Circuit;
}

/** Nothing is given if an input has changed so much that no value suits both. */
export function jointOf(logic: Logic, older: Core, newer: Core): Joint | undefined {
  const programs = [older.program, newer.program];
  const byName = groupBy(
    programs.flatMap(({ inputs }) => inputs),
    ({ name }) => name,
  );
  const axes = [...byName.values()].map(([a, b]) => (b ? sharedAxis(a!, b, programs) : a!));
  if (axes.some(({ domain }) => domain.size === 0)) return undefined;
  const space = new Space(logic, axes);
  const places = new Map(axes.map(({ name }, place) => [name, place]));
  const circuitOf = (core: Core): Circuit => {
    const terms = core.program.inputs.map((input) => {
      const place = places.get(input.name)!;
      return seenBy(input, axes[place]!, space.terms[place]!, logic);
    });
    return new Circuit(core.program, logic, new Rivals(core), terms);
  };
  return { space, older: circuitOf(older), newer: circuitOf(newer) };
}
