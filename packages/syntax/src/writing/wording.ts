// Formulas and statements in English. A compound inside another is bracketed, unless the words
// around it show where it ends, so that no reading depends on how far "and", "or" or "not" reaches.
import type { Phrase } from '../values/directives.js';
import { roleLineOf, type RoleLine } from '../ontology/atoms.js';
import { phraseOfLabel } from '../ontology/labels.js';
import { restrictionNamed, type Restriction } from '../ontology/restrictions.js';
import { constant, fold, not, type Formula } from '../values/formula.js';
import { isRestriction } from '../values/name.js';
import type { Statement } from '../values/statement.js';

interface Worded {
  readonly text: string;
  /** `list` is simple parts joined by "and". */
  readonly shape: 'simple' | 'list' | 'compound';
  /** Whether it is a list of two. */
  readonly isPair?: boolean;
}

const part = ({ text, shape }: Worded): string => (shape === 'simple' ? text : `(${text})`);
/** A part that has a word such as "if" or "then" on each side, or ends the whole. */
const enclosed = (worded: Worded): string => (worded.shape === 'list' ? worded.text : part(worded));
const joined = (parts: Worded[], glue: string): string =>
  parts.map(part).reduce((text, next) => text + glue + next);

function compound(kind: Exclude<Formula['kind'], 'atom' | 'constant'>, parts: Worded[]): string {
  const pair = parts.length === 2;
  const [first, second] = parts as [Worded, Worded];
  switch (kind) {
    case 'not':
      return `it is not the case that ${first.isPair ? `both ${first.text}` : `(${first.text})`}`;
    case 'and':
      return joined(parts, ' and ');
    case 'or':
      return pair
        ? `${joined(parts, ' or ')}, or both`
        : `at least one of these is so: ${joined(parts, '; ')}`;
    case 'xor':
      return pair
        ? `either ${joined(parts, ' or ')}, but not both`
        : `an odd number of these are so: ${joined(parts, '; ')}`;
    case 'iff':
      return pair
        ? joined(parts, ' exactly when ')
        : `an even number of these, or none, are not so: ${joined(parts, '; ')}`;
    case 'implies':
      return `if ${enclosed(first)}, then ${enclosed(second)}`;
  }
}

/** A phrase may be written as a sentence, but the sentence that it joins has an end of its own. */
function asClause(phrase: string): string {
  return phrase.replace(/(?<=[^.!?。 ])[.!?。 ]+$/u, '');
}

function opposite(formula: Formula): Formula {
  if (formula.kind === 'constant') return constant(!formula.value);
  return formula.kind === 'not' ? formula.operand : not(formula);
}

/** Words formulas with the phrases of one base. */
export class Wording {
  readonly #phrases: ReadonlyMap<string, Phrase>;

  constructor(phrases: readonly Phrase[] = []) {
    this.#phrases = new Map(phrases.map((phrase) => [phrase.atom, phrase]));
  }

  fact(atom: string, value: boolean): string {
    const restriction = restrictionNamed(atom);
    if (restriction) return this.#restriction(restriction, value);
    const phrase = this.#phrases.get(atom);
    if (phrase) return asClause(value ? phrase.holds : phrase.fails);
    return value ? `“${atom}” holds` : `“${atom}” does not hold`;
  }

  /** A formula as a clause, for a place where the sentence shows its start and its end. */
  formula(formula: Formula): string {
    return fold<Worded>(formula, (node, parts) => this.#combine(node, parts)).text;
  }

  /** A statement as a clause without a capital or a full stop. */
  statement(statement: Statement): string {
    const line = roleLineOf(statement);
    if (line) return this.#roleLine(line);
    if (statement.kind === 'strict') return `without exception, ${this.formula(statement.formula)}`;
    const { antecedent, consequent } = statement;
    const typically = `typically ${this.formula(consequent)}`;
    const always = antecedent.kind === 'constant' && antecedent.value;
    return always ? typically : `when ${this.formula(antecedent)}, ${typically}`;
  }

  /** The phrase of a role is a clause that lacks its object, such as "it eats". */
  #role(role: string): Phrase {
    return this.#phrases.get(role) ?? phraseOfLabel(role, role, 'role');
  }

  #roleLine(line: RoleLine): string {
    const { holds } = this.#role(line.role);
    if (line.kind === 'subrole')
      return `if ${holds} something, then ${this.#role(line.above).holds} that too`;
    return `if ${holds} something, and the same holds from that to a third thing, then ${holds} the third too`;
  }

  #restriction({ role, quantifier, filler }: Restriction, value: boolean): string {
    const { holds, fails } = this.#role(role);
    if (quantifier === 'some') {
      return value
        ? `${holds} something${this.#that(filler)}`
        : `${fails} anything${this.#that(filler)}`;
    }
    if (!value) return `${holds} something${this.#that(opposite(filler))}`;
    if (filler.kind === 'constant' && !filler.value) return `${fails} anything`;
    return `whatever ${holds} is something${this.#that(filler)}`;
  }

  /** What is said of another individual. Inside the brackets, "it" is that one. */
  #that(filler: Formula): string {
    if (filler.kind === 'constant' && filler.value) return '';
    const clause = this.formula(filler);
    const inner = filler.kind === 'not' ? filler.operand : filler;
    if (inner.kind !== 'atom' || isRestriction(inner.name)) return ` such that (${clause})`;
    return clause.startsWith('it ') ? ` that ${clause.slice('it '.length)}` : ` of which ${clause}`;
  }

  #combine(node: Formula, parts: Worded[]): Worded {
    if (node.kind === 'atom') return { text: this.fact(node.name, true), shape: 'simple' };
    if (node.kind === 'constant') {
      return {
        text: node.value ? 'anything is the case' : 'the impossible happens',
        shape: 'simple',
      };
    }
    if (node.kind === 'not' && node.operand.kind === 'atom') {
      return { text: this.fact(node.operand.name, false), shape: 'simple' };
    }
    const text = compound(node.kind, parts);
    const isList = node.kind === 'and' && parts.every(({ shape }) => shape === 'simple');
    return isList
      ? { text, shape: 'list', isPair: parts.length === 2 }
      : { text, shape: 'compound' };
  }
}
