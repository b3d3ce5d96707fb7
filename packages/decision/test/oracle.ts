// The meaning of a rule set, by trying every case. It shares no code with the package.

/** True, false, or null where it rests on a decision that has no value. */
export function truth(formula, world) {
  if (typeof formula === 'boolean') return formula;
  const [first, second, third] = formula;
  if (/^\w/.test(first)) {
    const value = world[first];
    if (value === null || !second) return value;
    const [constant] = third;
    const results = {
      '=': value === constant,
      '!=': value !== constant,
      in: third.includes(value),
    };
    return {
      ...results,
      '<': value < constant,
      '<=': value <= constant,
      '>': value > constant,
      '>=': value >= constant,
    }[second];
  }
  const x = truth(second, world);
  if (first === '!') return x === null ? null : !x;
  const y = truth(third, world);
  if (first === '&&' && (x === false || y === false)) return false;
  if (first === '||' && (x === true || y === true)) return true;
  if (first === '=>' && (x === false || y === true)) return true;
  if (x === null || y === null) return null;
  return { '&&': true, '||': false, '=>': false, '^^': x !== y, '<=>': x === y }[first];
}

export function namesIn(formula) {
  if (typeof formula === 'boolean') return [];
  return /^\w/.test(formula[0]) ? [formula[0]] : formula.slice(1).flatMap(namesIn);
}

export function alternatives(formula, holds = true) {
  if (typeof formula === 'boolean' || /^\w/.test(formula[0]))
    return [holds ? formula : ['!', formula]];
  const [sign, x, y] = formula;
  if (sign === '!') return alternatives(x, !holds);
  if (sign === '=>') return alternatives(['||', ['!', x], y], holds);
  if (sign === '^^' || sign === '<=>') {
    const z = (sign === '<=>') === holds ? y : ['!', y];
    return alternatives(['||', ['&&', x, z], ['&&', ['!', x], ['!', z]]]);
  }
  const [left, right] = [alternatives(x, holds), alternatives(y, holds)];
  return (sign === '||') === holds
    ? [...left, ...right]
    : left.flatMap((l) => right.map((r) => ['&&', l, r]));
}

function parts(formula) {
  if (formula[0] === '&&') return [...parts(formula[1]), ...parts(formula[2])];
  return formula[0] === '=>'
    ? parts(formula[2]).map((part) => ['=>', formula[1], part])
    : [formula];
}

export const worldsOver = (variables, start = {}) =>
  variables.reduce(
    (worlds, { name, values }) =>
      worlds.flatMap((world) => values.map((value) => ({ ...world, [name]: value }))),
    [start],
  );

export const distinct = (items) => [...new Set(items)].sort((x, y) => (x < y ? -1 : 1));
const linesOf = (statements) => distinct(statements.map(({ line }) => line));
export const minimal = (sets) =>
  sets.filter(
    (set) =>
      !sets.some((other) => other.length < set.length && other.every((x) => set.includes(x))),
  );

export class Oracle {
  constructor({ inputs, decisions, lines }) {
    Object.assign(this, { inputs, decisions });
    const numbered = lines.map((line, at) => ({ ...line, line: at + 1 }));
    const ownerOf = (formula) =>
      decisions.findLastIndex(({ name }) => namesIn(formula).includes(name));
    this.strict = numbered.flatMap(({ strict, line }) =>
      (strict ? parts(strict) : []).map((formula) => ({ formula, line, owner: ownerOf(formula) })),
    );
    this.defaults = numbered.flatMap(({ when, then = [], line }) =>
      then.map(([name, value]) => ({ when, name, value, line })),
    );
    this.prefers = numbered.filter(({ prefer }) => prefer);
    this.rules = decisions.map(({ name }, at) => {
      const earlier = this.strict.filter(({ owner }) => owner < at);
      const worlds = worldsOver([...inputs, ...decisions.slice(0, at)]).filter((world) =>
        earlier.every(({ formula }) => truth(formula, world)),
      );
      const own = this.defaults.filter((one) => one.name === name);
      const rules = own.flatMap((one) =>
        alternatives(one.when).map((when) => ({
          ...one,
          when,
          where: worlds.map((world) => truth(when, world)),
        })),
      );
      const implies = (x, y) => x.where.every((holds, world) => !holds || y.where[world]);
      for (const rule of rules)
        rule.beatenBy = rules.filter(
          (other) => other.value !== rule.value && implies(other, rule) && !implies(rule, other),
        );
      return rules;
    });
    this.cases = worldsOver(inputs).filter((world) => this.isValid(world));
  }

  isValid(world) {
    return this.strict.every(({ owner, formula }) => owner >= 0 || truth(formula, world));
  }

  /** The outcome of each decision in a complete case, and the world with the decisions' values. */
  run(values) {
    const world = { ...values };
    const outcomes = {};
    for (const [at, { name }] of this.decisions.entries()) {
      outcomes[name] = this.#decide(at, world);
      world[name] = outcomes[name].value ?? null;
    }
    return { world, outcomes };
  }

  #decide(at, world) {
    const { name, values } = this.decisions[at];
    const strict = this.strict.filter(({ owner }) => owner === at);
    const formulas = [
      ...strict.map(({ formula }) => formula),
      ...this.defaults.filter((one) => one.name === name).map(({ when }) => when),
    ];
    if (formulas.flatMap(namesIn).some((other) => world[other] === null))
      return { kind: 'blocked' };
    const keeps =
      (value) =>
      ({ formula }) =>
        truth(formula, { ...world, [name]: value });
    const leftBy = (statements) => values.filter((value) => statements.every(keeps(value)));
    const left = leftBy(strict);
    const ruling = strict.filter((one) => leftBy([one]).length < values.length);
    if (left.length === 0) {
      const subsets = linesOf(ruling).reduce(
        (sets, line) => sets.flatMap((set) => [set, [...set, line]]),
        [[]],
      );
      return {
        kind: 'conflict',
        ruling,
        fights: subsets.filter(
          (set) => leftBy(strict.filter(({ line }) => set.includes(line))).length === 0,
        ),
      };
    }
    if (left.length === 1) return { value: left[0], ruling, because: linesOf(ruling) };
    const applying = this.rules[at].filter(
      ({ when, value }) => truth(when, world) && left.includes(value),
    );
    const standing = applying.filter(
      ({ beatenBy }) => !beatenBy.some((rival) => applying.includes(rival)),
    );
    const given = distinct(standing.map(({ value }) => value));
    if (given.length === 0) return { kind: 'gap', ruling };
    const preferred = this.prefers.find(
      ({ prefer }) => prefer[0] === name && given.includes(prefer[1]),
    );
    if (given.length > 1 && !preferred) {
      const fights = standing.flatMap((x) =>
        standing.filter((y) => y.value !== x.value).map((y) => linesOf([x, y])),
      );
      return { kind: 'conflict', ruling, standing, fights };
    }
    const value = given.length === 1 ? given[0] : preferred.prefer[1];
    const reasons = [
      ...ruling,
      ...standing.filter((rule) => rule.value === value),
      ...(given.length > 1 ? [preferred] : []),
    ];
    return { value, ruling, standing, because: linesOf(reasons) };
  }

  /** Nothing for an invalid case. Otherwise each decision's value, or problem, and its outcomes. */
  decide(values) {
    const fallbacks = this.inputs
      .filter(({ fallback }) => fallback !== undefined)
      .map(({ name, fallback }) => [name, fallback]);
    const given = { ...Object.fromEntries(fallbacks), ...values };
    const missing = this.inputs.filter(({ name }) => !(name in given));
    const runs = worldsOver(missing, given)
      .filter((world) => this.isValid(world))
      .map((world) => this.run(world));
    if (runs.length === 0) return undefined;
    const entries = this.decisions.map(({ name }) => {
      const keyOf = ({ outcomes }) => outcomes[name].kind ?? outcomes[name].value;
      const all = runs.map(({ outcomes }) => outcomes[name]);
      if (runs.every((run) => keyOf(run) === keyOf(runs[0])))
        return [name, { ...all[0], all, runs }];
      const names = missing.map((input) => input.name);
      const differences = runs.flatMap((x) =>
        runs
          .filter((y) => keyOf(x) !== keyOf(y))
          .map((y) => names.filter((input) => x.world[input] !== y.world[input]).join()),
      );
      const needed = minimal(distinct(differences).map((set) => set.split(','))).flat();
      return [name, { kind: 'missing', inputs: names.filter((input) => needed.includes(input)) }];
    });
    return Object.fromEntries(entries);
  }
}
