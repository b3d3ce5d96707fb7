// The facts of a situation, in each form that a caller can give them.
import { misuse, quote } from '@klm/common';
import type { Deadline } from '@klm/common';
import { checkFormula } from '../formulas/formula-check.js';
import { atomsOf, chain, literalOf } from '../formulas/formula.js';
import type { Formula, World } from '../formulas/formula.js';
import { isName } from '../formulas/name.js';
import { unknownAtom } from '../formulas/vocabulary.js';
import { isRestriction } from '../ontology/as-atoms.js';
import { checkAtoms, unknownNames } from '../ontology/signature.js';
import type { Vocabulary } from '../ontology/signature.js';
import { inputError, ParseError } from '../text/diagnostic.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { warning } from './query-warnings.js';
import { toQueries } from './sources.js';

/** A formula as text, such as `'staff && !admin'`, or built. */
export type FormulaSource = string | Formula;

/** What is known of a case: values for atoms, a formula, or a list of those, which all hold. */
export type Facts = World | FormulaSource | readonly (World | FormulaSource)[];

/** Reads formulas for one base. */
export class FormulaReader {
  /** @param allowsUnknown - Whether an atom that the base lacks is accepted. */
  constructor(
    private readonly vocabulary: Vocabulary,
    readonly allowsUnknown: boolean,
  ) {}

  facts(facts: Facts, deadline: Deadline): Formula {
    const list = (Array.isArray(facts) ? facts : [facts]) as readonly (World | FormulaSource)[];
    const conjuncts: Formula[] = [];
    for (const fact of list) {
      for (const conjunct of this.#conjuncts(fact, deadline)) conjuncts.push(conjunct);
    }
    return chain('and', conjuncts);
  }

  formula(source: FormulaSource, deadline: Deadline): Formula {
    if (typeof source !== 'string') return this.#built(source);
    if (this.vocabulary.has(source)) return literalOf(source, true);
    const formulas = this.#text(source, deadline);
    if (formulas.length === 1) return formulas[0]!;
    const message = `Expected one formula, such as "read && !write", but found ${formulas.length}.`;
    throw new ParseError([inputError('syntax', message)]);
  }

  #conjuncts(fact: World | FormulaSource, deadline: Deadline): Formula[] {
    if (typeof fact === 'string') {
      return this.vocabulary.has(fact) ? [literalOf(fact, true)] : this.#text(fact, deadline);
    }
    // A Map or a promise has no fields of its own, and would pass for a case with no fact.
    if (Object.prototype.toString.call(fact) !== '[object Object]') {
      throw misuse('A fact', 'text, a formula, or an object of atoms to true or false', fact);
    }
    if (typeof fact.kind === 'string') return [this.#built(fact)];
    return Object.keys(fact).map((key) => this.#literal(key, fact[key]));
  }

  #literal(key: string, value: unknown): Formula {
    if (typeof value !== 'boolean') throw misuse(`The fact ${quote(key)}`, 'true or false', value);
    if (this.vocabulary.has(key)) return literalOf(key, value);
    const name = key.normalize('NFC');
    this.#requireKnown([name], (message) => inputError('unknown-atom', message));
    if (!this.vocabulary.has(name) && !isName(name) && !isRestriction(name)) {
      throw new ParseError([inputError('syntax', `${quote(name)} is not the name of an atom.`)]);
    }
    return literalOf(name, value);
  }

  #built(formula: Formula): Formula {
    const atoms = new Set<string>();
    checkFormula(formula, 'The formula', atoms);
    this.#requireKnown(atoms, (message) => inputError('unknown-atom', message));
    return formula;
  }

  #text(text: string, deadline: Deadline): Formula[] {
    return toQueries(text, deadline, this.vocabulary).map((statement) => {
      const error = (code: Diagnostic['code'], message: string, atom?: string): Diagnostic => {
        return { ...warning(statement, code, message, atom), severity: 'error' };
      };
      if (statement.kind === 'defeasible') {
        const message = 'This is a default. A formula is expected here, such as "staff && !admin".';
        throw new ParseError([error('syntax', message)]);
      }
      const atoms = atomsOf([statement.formula]);
      this.#requireKnown(atoms, (message, atom) => error('unknown-atom', message, atom));
      return statement.formula;
    });
  }

  #requireKnown(
    atoms: ReadonlySet<string> | readonly string[],
    error: (message: string, atom: string) => Diagnostic,
  ): void {
    checkAtoms(atoms, this.vocabulary.ontology !== undefined);
    if (this.allowsUnknown) return;
    for (const [name, known] of unknownNames(atoms, this.vocabulary)) {
      throw new ParseError([error(unknownAtom(name, known), name)]);
    }
  }
}
