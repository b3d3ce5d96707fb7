// The meaning of a rule set with sums, by trying every case. It shares no code with the package.
//
// A sum is a number, a name, or [sign, ...operands]. A condition is true, a name, or [sign, ...operands].
// `null` is no value, and neither true nor false.

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
function fraction(top, bottom = 1n) {
  const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return { top: top / common, bottom: bottom / common };
}
const exact = (number) => fraction(BigInt(Math.round(Number(number) * 1e6)), 1_000_000n);
const plus = (a, b) => fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
const times = (a, b) => fraction(a.top * b.top, a.bottom * b.bottom);
const over = (a, b) => fraction(a.top * b.bottom, a.bottom * b.top);
const minus = (a, b) => plus(a, times(b, exact(-1)));
const order = (a, b) => Math.sign(Number(minus(a, b).top));
const floor = ({ top, bottom }) => fraction((top - (((top % bottom) + bottom) % bottom)) / bottom);
const keyOf = (value) => (value?.bottom ? `${value.top}/${value.bottom}` : String(value));
function round(number, places) {
  const scale = fraction(10n ** BigInt(places) * (number.top < 0n ? -1n : 1n));
  return over(floor(plus(times(number, scale), exact(0.5))), scale);
}
export function shown(number) {
  const { top } = times(round(number, 12), fraction(10n ** 12n));
  const digits = String(top < 0n ? -top : top).padStart(13, '0');
  return `${top < 0n ? '-' : ''}${digits.slice(0, -12)}.${digits.slice(-12)}`.replace(/\.?0*$/, '');
}

const OPERATIONS = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': (a, b) => (b.top === 0n ? null : over(a, b)),
  min: (a, b) => (order(a, b) < 0 ? a : b),
  max: (a, b) => (order(a, b) > 0 ? a : b),
  floor,
  ceil: (a) => minus(exact(0), floor(minus(exact(0), a))),
  round: (a, places) => round(a, places.top),
};
const ORDERS = { '<': [-1], '<=': [-1, 0], '=': [0], '!=': [-1, 1], '>=': [0, 1], '>': [1] };

function valueOf(sum, world) {
  if (typeof sum === 'number') return exact(sum);
  if (typeof sum === 'string')
    return world[sum]?.bottom || world[sum] === null ? world[sum] : exact(world[sum]);
  const [sign, ...operands] = sum;
  if (sign === 'let') return valueOf(operands[0], world);
  const values = operands.map((one) =>
    sign === 'count' ? truth(one, world) : valueOf(one, world),
  );
  if (values.includes(null)) return null;
  return sign === 'count' ? exact(values.filter(Boolean).length) : OPERATIONS[sign](...values);
}

function judged(condition, atom) {
  if (condition === true) return true;
  if (typeof condition === 'string' || condition[0] in ORDERS) return atom(condition);
  const [sign, ...operands] = condition;
  const [x, y] = operands.map((one) => judged(one, atom));
  const not = (holds) => (holds === null ? null : !holds);
  const or = (a, b) => (a || b ? true : a === null || b === null ? null : false);
  if (sign === 'let' || sign === '!') return sign === '!' ? not(x) : x;
  if (sign === '<=>') return x === null || y === null ? null : x === y;
  return sign === '&&' ? not(or(not(x), not(y))) : or(sign === '=>' ? not(x) : x, y);
}

export const truth = (condition, world) =>
  judged(condition, (atom) => {
    if (typeof atom === 'string') return world[atom];
    const [a, b] = [valueOf(atom[1], world), valueOf(atom[2], world)];
    return a && b ? ORDERS[atom[0]].includes(order(a, b)) : null;
  });

export const namesIn = (one) =>
  Array.isArray(one) ? one.slice(1).flatMap(namesIn) : typeof one === 'string' ? [one] : [];

function alternatives(condition, holds = true) {
  if (!Array.isArray(condition) || condition[0] in ORDERS)
    return [holds ? condition : ['!', condition]];
  const [sign, x, y] = condition;
  if (sign === 'let' || sign === '!') return alternatives(x, holds === (sign === 'let'));
  const [left, right] = [alternatives(x, holds), alternatives(y, holds)];
  return (sign === '||') === holds
    ? [...left, ...right]
    : left.flatMap((l) => right.map((r) => ['&&', l, r]));
}

const atomsIn = (one) =>
  one === true
    ? []
    : typeof one === 'string' || one[0] in ORDERS
      ? [one]
      : one.slice(1).flatMap(atomsIn);

/** "Narrower", as the manual has it: each collected sum is one more input. */
class Narrower {
  whole = new Set();
  failing = new Set();
  collected = new Map();

  constructor(variables) {
    this.variables = new Map(variables.map((one) => [one.name, one]));
    for (const { name, type } of variables) if (type === 'integer') this.whole.add(name);
  }

  /** A map from parts to coefficients, with the constant under ''. */
  collect(sum) {
    if (typeof sum === 'number') return new Map([['', exact(sum)]]);
    if (typeof sum === 'string') return this.part(sum);
    const [sign, ...operands] = sum;
    if (sign === 'let') return this.collect(operands[0]);
    if (sign === 'count') {
      const written = (one) => (typeof one === 'string' ? one : this.test(one).written);
      const fails = operands.some((one) => typeof one !== 'string' && this.test(one).fails);
      return this.part(`count(${operands.map(written)})`, true, fails);
    }
    const forms = operands.map((one) => this.collect(one));
    const [a, b] = forms;
    if (sign === '+' || sign === '-') return this.add(a, b, exact(`${sign}1`));
    if (forms.every(({ size }) => size === 1))
      return new Map([['', OPERATIONS[sign](...forms.map((one) => one.get('')))]]);
    const fails = forms.some((form) => [...form.keys()].some((part) => this.failing.has(part)));
    if (sign !== '*' && sign !== '/') {
      const rounds = sign === 'floor' || sign === 'ceil' || (sign === 'round' && operands[1] === 0);
      return this.part(
        `${sign}(${forms.map(this.key)})`,
        rounds || forms.every((one) => this.isWhole(one)),
        fails,
      );
    }
    if (b.size === 1) return this.scale(a, OPERATIONS[sign](exact(1), b.get('')));
    if (a.size === 1 && sign === '*') return this.scale(b, a.get(''));
    const [x, y] = forms.map((form) => (form.size === 1 ? form.get('') : this.leading(form)));
    const keys = [
      a.size === 1 ? '1' : this.key(this.scale(a, over(exact(1), x))),
      this.key(this.scale(b, over(exact(1), y))),
    ];
    const isWhole = sign === '*' && forms.every((one) => this.isWhole(one));
    const part = this.part(
      `${sign}(${sign === '*' ? keys.sort() : keys})`,
      isWhole,
      fails || sign === '/',
    );
    return this.scale(part, OPERATIONS[sign](x, y));
  }

  part(key, isWhole = false, fails = false) {
    if (isWhole) this.whole.add(key);
    if (fails) this.failing.add(key);
    return new Map([
      ['', exact(0)],
      [key, exact(1)],
    ]);
  }
  add(a, b, factor) {
    const sum = new Map(a);
    for (const [part, own] of b) sum.set(part, plus(sum.get(part) ?? exact(0), times(own, factor)));
    return new Map(
      [...sum].filter(([part, own]) => part === '' || own.top !== 0n || this.failing.has(part)),
    );
  }
  scale = (form, factor) => this.add(new Map(), form, factor);
  key = (form) =>
    [...form]
      .map(([part, own]) => `${part}:${keyOf(own)}`)
      .sort()
      .join(' ');
  leading = (form) =>
    [...form.keys()]
      .sort()
      .map((part) => form.get(part))
      .slice(1)
      .find(({ top }) => top) ?? exact(1);
  isWhole = (form) =>
    [...form].every(([part, own]) => own.bottom === 1n && (!part || this.whole.has(part)));

  /** A comparison as one input against a constant. */
  test(atom) {
    if (this.collected.has(atom)) return this.collected.get(atom);
    const whole = this.collect(['-', atom[1], atom[2]]);
    const factor = this.leading(whole);
    const form = this.scale(whole, over(exact(1), factor));
    const constant = minus(exact(0), form.get(''));
    form.delete('');
    const [sole] = form.size === 1 && [...form.values()][0].top ? form.keys() : [];
    const input = sole ?? this.key(form);
    const passes = (value) =>
      ORDERS[atom[0]].includes(order(value, constant) * order(factor, exact(0)) + 0);
    const written = `${input} ${[-1, 0, 1].map((step) => passes(plus(constant, exact(step))))} ${keyOf(constant)}`;
    const fails = [...form.keys()].some((part) => this.failing.has(part));
    this.collected.set(atom, { input, constant, passes, written, fails });
    return this.collected.get(atom);
  }

  /** Whether some conditions can hold together, by trying a value in every class of each input. */
  admits(conditions) {
    const tests = conditions
      .flatMap(atomsIn)
      .map((atom) => (typeof atom === 'string' ? { input: atom } : this.test(atom)));
    const inputs = [...new Set(tests.map(({ input }) => input))];
    const valuesOf = (input) => {
      const own = tests.filter((one) => one.input === input);
      const declared = this.variables.get(input);
      if (declared?.type === 'boolean') return [false, true];
      if (declared?.type === 'list') return declared.values.map(exact);
      if (input === '') return [exact(0)];
      const steps = this.whole.has(input) ? [-1, 0, 1] : [-1e-6, 0, 1e-6];
      const near = own.flatMap(({ constant }) =>
        steps.map((step) => plus(this.whole.has(input) ? floor(constant) : constant, exact(step))),
      );
      return [
        ...new Map(
          near.map((value) => [own.map(({ passes }) => passes(value)).join(), value]),
        ).values(),
      ];
    };
    const chosen = new Map();
    const atom = (one) => {
      if (typeof one === 'string') return chosen.get(one) ?? null;
      const { input, passes } = this.test(one);
      return chosen.has(input) ? passes(chosen.get(input)) : null;
    };
    const search = (at) => {
      const results = conditions.map((one) => judged(one, atom));
      if (results.includes(false) || !results.includes(null)) return !results.includes(false);
      const found = valuesOf(inputs[at]).some(
        (value) => chosen.set(inputs[at], value) && search(at + 1),
      );
      chosen.delete(inputs[at]);
      return found;
    };
    return search(0);
  }
}

const distinct = (lines) => [...new Set(lines.map(({ line }) => line))].sort((a, b) => a - b);

export class SumOracle {
  constructor({ inputs, decisions, lines }) {
    Object.assign(this, { inputs, decisions });
    this.lines = lines.map((line, at) => ({ ...line, line: at + 1 }));
    const narrower = new Narrower([...inputs, ...decisions]);
    this.rules = decisions.map(({ name }, at) => {
      const earlier = decisions.slice(0, at).map((one) => one.name);
      const background = this.lines.filter(
        ({ strict, owner }) => strict && (!owner || earlier.includes(owner)),
      );
      const own = this.lines.filter(({ when, owner }) => when && owner === name);
      const rules = own.flatMap((one) =>
        alternatives(one.when).map((holds) => ({ ...one, holds })),
      );
      const implies = (a, b) =>
        !narrower.admits([a.holds, ['!', b.holds], ...background.map(({ strict }) => strict)]);
      const table = rules.map((a) => rules.map((b) => a === b || implies(a, b)));
      for (const [b, rule] of rules.entries())
        rule.narrower = rules.filter((_, a) => table[a][b] && !table[b][a]);
      return rules;
    });
    const worlds = inputs.reduce(
      (all, { name, values }) =>
        all.flatMap((one) => values.map((value) => ({ ...one, [name]: value }))),
      [{}],
    );
    this.all = worlds;
    this.runs = worlds.filter((values) => this.isValid(values)).map((values) => this.run(values));
  }

  isValid(values) {
    return this.lines.every(
      ({ strict, owner }) => !strict || owner || truth(strict, values) === true,
    );
  }

  run(values) {
    const world = { ...values };
    const outcomes = {};
    for (const [at, decision] of this.decisions.entries()) {
      const outcome = {
        value: null,
        lines: [],
        standing: [],
        ...this.decide(decision, this.rules[at], world),
      };
      world[decision.name] = outcome.value;
      const { value, problem } = outcome;
      outcomes[decision.name] = {
        ...outcome,
        key: problem ?? keyOf(value),
        shown: value?.bottom ? shown(value) : value,
      };
    }
    return { values, world, outcomes };
  }

  decide({ name, type, values }, rules, world) {
    const own = this.lines.filter(({ owner }) => owner === name);
    const waits = (line) =>
      [line.strict, line.when, line.sum]
        .flatMap(namesIn)
        .some((other) => other !== name && world[other] === null);
    if (own.some(waits)) return { problem: 'blocked', lines: distinct(own.filter(waits)) };
    const isAmount = type === 'number';
    const given = (line) => (isAmount ? valueOf(line.sum, world) : line.value);
    const same = (a, b) => given(a) !== null && keyOf(given(a)) === keyOf(given(b));

    const strict = own.filter((line) => line.strict);
    const truths = (line) =>
      isAmount
        ? [truth(line.premise, world)]
        : values.map((value) => truth(line.strict, { ...world, [name]: value }));
    const binding = strict.filter((line) => truths(line).includes(isAmount));
    const unbound = strict.filter(
      (line) => truths(line).includes(null) || (isAmount && binding.includes(line) && !given(line)),
    );
    if (unbound.length > 0) return { problem: 'gap', lines: distinct(unbound), binding };
    const left = values?.filter((_, at) => strict.every((line) => truths(line)[at]));
    const forced = isAmount
      ? [...new Map(binding.map((line) => [keyOf(given(line)), given(line)])).values()]
      : left;
    if (forced.length === 1) return { value: forced[0], lines: distinct(binding), binding };
    if (isAmount ? forced.length > 1 : left.length === 0)
      return { problem: 'conflict', isStrict: true, binding };

    const isLeft = (line) => isAmount || left.includes(line.value);
    const applying = rules.filter((rule) => isLeft(rule) && truth(rule.holds, world));
    const isOrdered = own.some(({ ordered }) => ordered);
    const matters = ({ line }) => !isOrdered || !(applying[0]?.line < line);
    const open = own.filter(
      (line) => line.when && isLeft(line) && truth(line.when, world) === null && matters(line),
    );
    if (open.length > 0) return { problem: 'gap', lines: distinct(open), binding };
    const standing = applying.filter((rule) =>
      isOrdered
        ? rule.line === applying[0].line
        : !rule.narrower.some((rival) => applying.includes(rival) && !same(rival, rule)),
    );
    const valueless = standing.filter((rule) => given(rule) === null);
    if (standing.length === 0 || valueless.length > 0)
      return {
        problem: 'gap',
        binding,
        isValueless: valueless.length > 0,
        lines: distinct(valueless),
      };
    const ending = (winner, preference = []) => {
      const winners = standing.filter((rule) => same(rule, winner));
      return {
        value: given(winner),
        lines: distinct([...binding, ...winners, ...preference]),
        standing,
        binding,
      };
    };
    if (standing.every((rule) => same(rule, standing[0]))) return ending(standing[0]);
    for (const line of own.filter(({ prefer }) => prefer)) {
      const numberOf = (rule) => (isAmount ? given(rule) : exact(rule.value));
      const sorted = () => standing.toSorted((a, b) => order(numberOf(a), numberOf(b)));
      const winner = line.end
        ? sorted().at(line.end === 'lowest' ? 0 : -1)
        : standing.find((rule) => same(rule, line));
      if (winner) return ending(winner, [line]);
    }
    const fights = standing.flatMap((a) =>
      standing.filter((b) => a.line < b.line && !same(a, b)).map((b) => `${a.line},${b.line}`),
    );
    return { problem: 'conflict', lines: distinct(standing), standing, binding, fights };
  }
}
