import { Deadline } from '@klm/common';
import { writeClkr } from './base/clkr/writer.js';
import { canSpellInLatex, latexStem } from './base/latex/names.js';
import { writeLatex } from './base/latex/writer.js';
import type { ParseOptions } from './base/parse.js';
import { toBase } from './base/sources.js';
import type { BaseSource, KnowledgeBase } from './base/tree.js';
import { writeTweety } from './base/tweety-writer.js';
import { writeNative } from './base/writer.js';
import type { Directives } from './directives/tree.js';
import { atomsOf, substitute } from './formulas/formula.js';
import type { Formula } from './formulas/formula.js';
import { isName } from './formulas/name.js';
import { materialOf } from './formulas/statement.js';
import type { Statement } from './formulas/statement.js';
import { notForOntology } from './ontology/advice.js';
import { writeOntology } from './ontology/writer.js';
import { rewriteRules } from './rules/writer.js';
import { inputError, ParseError } from './text/diagnostic.js';
import { isRuleSet } from './text/format.js';
import { textOf } from './text/input.js';
import { SourceText } from './text/source-text.js';

/** A format to write: the native one, the `~>` dialect of TweetyProject tools, CLKR or LaTeX. */
export type Target = 'klm' | 'tweety' | 'cl' | 'latex';

/** A base in another format. It gives the same answers once queries use the new names. */
export interface Conversion {
  /** The whole file. */
  readonly text: string;
  /** The atoms that the target cannot spell. */
  readonly renamed: readonly {
    /** The name in the base. */
    readonly from: string;
    /** The name in the new text. */
    readonly to: string;
  }[];
  /** Sentences on anything else that was written differently. */
  readonly notes: readonly string[];
}

function canSpell(target: Target, name: string): boolean {
  if (target === 'cl') {
    return (
      /^[A-Za-z]\w*$/.test(name) &&
      !/^(?:top|bottom|signature|conditionals|true|false)$/i.test(name)
    );
  }
  if (target === 'latex') return canSpellInLatex(name);
  return isName(name) && (target === 'klm' || /^[\w.]+$/.test(name));
}

/** Makes names that differ, even in case, from the base's and from each other. */
function freshNames(atoms: readonly string[]): (stem: string) => string {
  const taken = new Set(atoms.map((name) => name.toLowerCase()));
  const counts = new Map<string, number>();
  return (stem) => {
    let name = stem;
    let count = counts.get(stem) ?? 1;
    while (taken.has(name.toLowerCase())) {
      count++;
      name = `${stem}_${count}`;
    }
    counts.set(stem, count);
    taken.add(name.toLowerCase());
    return name;
  };
}

function plainStem(name: string): string {
  const stem = name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W/gu, '_');
  return canSpell('cl', stem) ? stem : `x${stem}`;
}

function noteDropped({ closure, expectations, phrases }: Directives): string[] {
  const kinds = [closure && 'closure', expectations && 'expect and reject', phrases && 'phrase'];
  const dropped = kinds.filter((kind) => kind !== undefined);
  return dropped.map((kind) => `The ${kind} lines are dropped: only the klm format has them.`);
}

function noteHelpers(helpers: readonly string[]): string[] {
  if (helpers.length === 0) return [];
  return [`Large subformulas are defined as ${helpers.length} new atoms, from ${helpers[0]} on.`];
}

/**
 * Writes a base in another format, without its comments and without changing any answer. A rule set or
 * an ontology can only be written as `klm`. A rule set keeps its comments, and an ontology those that
 * say what its OWL file left unread.
 */
export function convert(
  source: BaseSource,
  target: Target,
  options: ParseOptions = {},
): Conversion {
  if (!['klm', 'tweety', 'cl', 'latex'].includes(target)) {
    throw new RangeError(`Unknown target "${target}". Use klm, tweety, cl or latex.`);
  }
  const deadline = new Deadline(options);
  const text =
    typeof source === 'string' || source instanceof Uint8Array ? textOf(source) : undefined;
  if (text instanceof SourceText && isRuleSet(text.text)) {
    if (target === 'klm') return { text: rewriteRules(text, deadline), renamed: [], notes: [] };
    const message = `This is a rule set, and only the klm format has declarations. It cannot be written as ${target}.`;
    throw new ParseError([inputError('rule-set', message)]);
  }
  return convertBase(toBase(source, deadline, options.block), target, deadline);
}

function convertBase(base: KnowledgeBase, target: Target, deadline: Deadline): Conversion {
  deadline.at('converting');
  if (base.ontology) {
    if (target !== 'klm') throw notForOntology(`The target ${target}`);
    return { text: writeOntology(base, base.ontology, deadline), renamed: [], notes: [] };
  }
  const freshName = freshNames(base.atoms);
  const unspellable = base.atoms.filter((name) => !canSpell(target, name));
  const stemOf = target === 'latex' ? latexStem : plainStem;
  const names = new Map(unspellable.map((name) => [name, freshName(stemOf(name))]));
  const rename = (formula: Formula): Formula =>
    substitute(formula, (name) => {
      deadline.tick();
      return { kind: 'atom', name: names.get(name) ?? name };
    });
  const statements = base.statements.map((s): Statement => {
    if (s.kind === 'strict') return { ...s, formula: rename(s.formula) };
    return { ...s, antecedent: rename(s.antecedent), consequent: rename(s.consequent) };
  });
  const renamed = [...names].map(([from, to]) => ({ from, to }));
  const notes = target === 'klm' ? [] : noteDropped(base);

  if (target === 'cl') {
    const atoms = base.atoms.map((name) => names.get(name) ?? name);
    if (atoms.length === 0) {
      atoms.push(freshName('unused'));
      notes.push(`A signature cannot be empty, so it has the atom ${atoms[0]}.`);
    }
    const { text, helpers } = writeClkr(statements, atoms, freshName, deadline);
    if (statements.some(({ kind }) => kind === 'strict')) {
      notes.push('Each strict statement F is written as (Bottom | !F).');
    }
    return { text, renamed, notes: [...notes, ...noteHelpers(helpers)] };
  }
  const used = atomsOf(base.statements.map(materialOf));
  const unused = base.atoms.filter((name) => !used.has(name));
  if (unused.length > 0)
    notes.push(`Atoms that no statement uses are left out: ${unused.join(', ')}.`);
  if (target === 'tweety') {
    const { text, helpers } = writeTweety(statements, freshName, deadline);
    return { text, renamed, notes: [...notes, ...noteHelpers(helpers)] };
  }
  const text =
    target === 'latex' ? writeLatex(statements) : writeNative(statements, base, deadline);
  return { text, renamed, notes };
}
