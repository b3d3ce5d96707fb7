// Formulas and statements in English. A compound inside another is bracketed, unless the words
// around it show where it ends, so that no reading depends on how far "and", "or" or "not" reaches.
import type { Phrase } from './directives/tree.js';
import type { Formula } from './formulas/formula.js';
import type { Statement } from './formulas/statement.js';
import { fold } from './formulas/tree.js';
import type { Connective } from './formulas/tree.js';
import { conceptOf, leafNamed } from './ontology/concept-of.js';
import { phraseOfLabel } from './ontology/labels.js';
import { roleAxiomOf } from './ontology/role-axioms.js';
import { isLeaf } from './ontology/tree.js';
import type { Concept, Leaf, Restriction, RoleAxiom } from './ontology/tree.js';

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

function compound(kind: Exclude<Connective['kind'], 'constant'>, parts: Worded[]): string {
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

function opposite(concept: Concept): Concept {
  if (concept.kind === 'constant') return { kind: 'constant', value: !concept.value };
  return concept.kind === 'not' ? concept.operand : { kind: 'not', operand: concept };
}

/** Words formulas with the phrases of one base. */
export class Wording {
  readonly #phrases: ReadonlyMap<string, Phrase>;

  constructor(phrases: readonly Phrase[] = []) {
    this.#phrases = new Map(phrases.map((phrase) => [phrase.atom, phrase]));
  }

  fact(atom: string, value: boolean): string {
    return this.#leaf(leafNamed(atom), value);
  }

  /** A formula as a clause, for a place where the sentence shows its start and its end. */
  formula(formula: Formula): string {
    return this.#concept(conceptOf(formula));
  }

  /** A statement as a clause without a capital or a full stop. */
  statement(statement: Statement): string {
    const line = roleAxiomOf(statement);
    if (line) return this.#roleLine(line);
    if (statement.kind === 'strict') return `without exception, ${this.formula(statement.formula)}`;
    const { antecedent, consequent } = statement;
    const typically = `typically ${this.formula(consequent)}`;
    const always = antecedent.kind === 'constant' && antecedent.value;
    return always ? typically : `when ${this.formula(antecedent)}, ${typically}`;
  }

  #concept(concept: Concept): string {
    return fold<Worded, Concept>(concept, (node, parts) => this.#combine(node, parts)).text;
  }

  #leaf(leaf: Leaf, value: boolean): string {
    if (leaf.kind !== 'class') return this.#restriction(leaf, value);
    const phrase = this.#phrases.get(leaf.name);
    if (phrase) return asClause(value ? phrase.holds : phrase.fails);
    return value ? `“${leaf.name}” holds` : `“${leaf.name}” does not hold`;
  }

  /** The phrase of a role is a clause that lacks its object, such as "it eats". */
  #role(role: string): Phrase {
    return this.#phrases.get(role) ?? phraseOfLabel(role, role, 'role');
  }

  #roleLine(line: RoleAxiom): string {
    const { holds } = this.#role(line.role);
    if (line.kind === 'subrole')
      return `if ${holds} something, then ${this.#role(line.above).holds} that too`;
    return `if ${holds} something, and the same holds from that to a third thing, then ${holds} the third too`;
  }

  #restriction({ kind, role, filler }: Restriction, value: boolean): string {
    const { holds, fails } = this.#role(role);
    if (kind === 'some') {
      return value
        ? `${holds} something${this.#that(filler)}`
        : `${fails} anything${this.#that(filler)}`;
    }
    if (!value) return `${holds} something${this.#that(opposite(filler))}`;
    if (filler.kind === 'constant' && !filler.value) return `${fails} anything`;
    return `whatever ${holds} is something${this.#that(filler)}`;
  }

  /** What is said of another individual. Inside the brackets, "it" is that one. */
  #that(filler: Concept): string {
    if (filler.kind === 'constant' && filler.value) return '';
    const clause = this.#concept(filler);
    const inner = filler.kind === 'not' ? filler.operand : filler;
    if (inner.kind !== 'class') return ` such that (${clause})`;
    return clause.startsWith('it ') ? ` that ${clause.slice('it '.length)}` : ` of which ${clause}`;
  }

  #combine(node: Concept, parts: Worded[]): Worded {
    if (isLeaf(node)) return { text: this.#leaf(node, true), shape: 'simple' };
    if (node.kind === 'constant') {
      return {
        text: node.value ? 'anything is the case' : 'the impossible happens',
        shape: 'simple',
      };
    }
    if (node.kind === 'not' && isLeaf(node.operand)) {
      return { text: this.#leaf(node.operand, false), shape: 'simple' };
    }
    const text = compound(node.kind, parts);
    const isList = node.kind === 'and' && parts.every(({ shape }) => shape === 'simple');
    return isList
      ? { text, shape: 'list', isPair: parts.length === 2 }
      : { text, shape: 'compound' };
  }
}
