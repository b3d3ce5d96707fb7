// The sums and amounts that a condition can speak of, in the words of the rule set.
import { groupBy } from '@klm/common';
import { turned, writeAmount, writeComparison } from '@klm/syntax/internal';
import type { Comparison, Operator, Piece } from '@klm/syntax/internal';
import type { Circuit } from '../circuit/circuit.js';
import type { Valuation } from '../evaluation/valuation.js';
import { isCell } from '../evaluation/outcome.js';
import type { Cells } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import type { SpokenFacet } from './condition.js';

/** Some of a measure's comparisons, with their signs changed as need be, that hold for just a range. */
function measureText(
  scale: Scale,
  comparisons: readonly Comparison[],
  [from = 0, to = 0]: Cells,
): string {
  function saying(cells: Cells, operators: readonly Operator[]): string | undefined {
    for (const { constants, written } of comparisons) {
      const { left, rights, isTurned } = written!;
      for (const [at, constant] of constants.entries()) {
        const fits = (operator: Operator): boolean =>
          scale.isCutFor({ operator, constants: [constant] }) &&
          scale.cellsWhere({ operator, constants: [constant] }).join() === cells.join();
        const operator = operators.find(fits);
        if (!operator) continue;
        return `${writeAmount(left)} ${isTurned ? turned(operator) : operator} ${writeAmount(rights[at]!)}`;
      }
    }
    return undefined;
  }
  const lower = from > 0 ? saying([from, scale.size], ['>=', '>']) : undefined;
  const upper = to < scale.size ? saying([0, to], ['<=', '<']) : undefined;
  const ends = [lower, upper].filter((end) => end !== undefined);
  // A sum that may be any number need only have a value.
  const { left, rights } = comparisons[0]!.written!;
  const [a, b] = [writeAmount(left), writeAmount(rights[0]!)];
  return saying([from, to], ['=']) ?? (ends.join(' && ') || `(${a} <= ${b} || ${a} > ${b})`);
}

interface Scope {
  /** Only what is known before this variable is decided. */
  readonly before?: number | undefined;
  /** For where the names of definitions would be ambiguous. */
  readonly avoidsDefinitions?: boolean;
}

/** @param valuationOf - Works the example out in full. */
export function sumFacets(
  { program, values }: Circuit,
  valuationOf: () => Valuation,
  { before = program.inputs.length, avoidsDefinitions = false }: Scope = {},
): SpokenFacet[] {
  const measures = program.derivations.all.filter(
    ({ meaning, testedBy, stage }) => meaning.kind === 'measure' && testedBy && stage < before,
  );
  const amounts = program.decisions.filter(
    ({ kind, index }) => kind === 'amount' && index < before,
  );
  if (measures.length + amounts.length === 0) return [];
  const valuation = valuationOf();
  const byName = groupBy(program.text.comparisons.values(), ({ name }) => name);
  const mayBeDefined = (piece: Piece): boolean =>
    typeof piece === 'object' && ('condition' in piece || program.text.definitions.has(piece.name));
  const isAvoided = ({ written }: Comparison): boolean =>
    avoidsDefinitions &&
    [written!.left, ...written!.rights].some(({ pieces }) => pieces.some(mayBeDefined));
  const plain = measures.filter(({ meaning }) => !byName.get(meaning.name)!.some(isAvoided));
  const describers = new Map<number, (cells: Cells) => string>();
  for (const { index, domain, meaning } of plain)
    describers.set(index, (cells) =>
      measureText(domain as Scale, byName.get(meaning.name)!, cells),
    );
  for (const { index, domain, name, type } of amounts) {
    const texts = (cells: Cells): string[] =>
      domain.describe(name, cells).map((one) => writeComparison(one, type));
    describers.set(index, (cells) => texts(cells).join(' && ') || `${name} = ${name}`);
  }
  return [...describers].flatMap(([variable, describe]) => {
    const cell = valuation.outcomes[variable]!;
    const { size } = program.domains[variable]!;
    if (!isCell(cell) || size === 1) return [];
    const within = (cells: Cells): number => values.test(program.test(variable, cells));
    return { variable, cell, size, isOrdered: true, within, describe };
  });
}
