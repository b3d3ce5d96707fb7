/** The value of one of the product's formulas in a world, worked out without the product. */
export function evaluate(formula, world): boolean {
  const values = formula.operands?.map((operand) => evaluate(operand, world));
  switch (formula.kind) {
    case 'constant':
      return formula.value;
    case 'atom':
      if (!Object.hasOwn(world, formula.name)) throw new Error(`No value for ${formula.name}`);
      return world[formula.name];
    case 'not':
      return !evaluate(formula.operand, world);
    case 'implies':
      return !evaluate(formula.premise, world) || evaluate(formula.conclusion, world);
    case 'and':
      return values.every(Boolean);
    case 'or':
      return values.some(Boolean);
    default:
      return values.reduce((a, b) => (a === b) === (formula.kind === 'iff'));
  }
}
