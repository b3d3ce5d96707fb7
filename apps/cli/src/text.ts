// The pieces that every command's text output is made of.
import { axiomKind, caveatSentence } from '@klm/editing';
import type { ClosureName } from '@klm/ranking';
import { not, printFormula } from '@klm/syntax';
import type { Caveat, Formula } from '@klm/syntax';
import { paint } from './terminal.js';

const STATEMENTS_SHOWN = 12;

/** Groups thousands by hand, because loading the locale data takes longer than a small query. */
export function grouped(amount: number | bigint): string {
  const digits = String(amount);
  const lead = digits.length % 3 || 3;
  return digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ',$&');
}

export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function verdict(entailed: boolean, width = 0): string {
  const word = entailed ? 'yes' : 'no';
  return paint(word, word.padEnd(width));
}

/** The word before an expectation. */
export function markOf({
  passed,
  warnings,
}: {
  passed: boolean;
  warnings: readonly string[];
}): string {
  if (!passed) return paint('no', 'FAIL');
  return warnings.length > 0 ? paint('warning', 'warn') : paint('yes', 'ok  ');
}

export function answerLine({ query, entailed }: { query: string; entailed: boolean }): string {
  return `${verdict(entailed, 3)}  ${query}`;
}

export function more(amount: number): string {
  return paint('faint', `… and ${grouped(amount)} more (--all shows them)`);
}

const NAMES_SHOWN = 24;

/** Names between commas. A long list is cut short, unless `all` is set. */
export function named(names: readonly string[], all = false): string {
  if (all || names.length <= NAMES_SHOWN) return names.join(', ');
  return `${names.slice(0, NAMES_SHOWN).join(', ')} ${more(names.length - NAMES_SHOWN)}`;
}

export function literal(atom: string, value: boolean): string {
  const formula: Formula = { kind: 'atom', name: atom };
  return printFormula(value ? formula : not(formula));
}

/** How a sentence names a closure. */
export function closureName(closure: ClosureName): string {
  if (closure === 'c-inference') return closure;
  if (closure === 'preferential') return 'preferential entailment';
  return closure === 'system-w' ? 'System W' : `${closure} closure`;
}

/** Statements with their line numbers. A long list is cut short, unless `all` is set. */
export function* listed(
  statements: readonly {
    readonly line: number;
    readonly text: string;
    readonly labelled?: string;
  }[],
  all = false,
): Generator<string> {
  const cut = !all && statements.length > STATEMENTS_SHOWN + 1;
  const shown = cut ? statements.slice(0, STATEMENTS_SHOWN) : statements;
  const width = String(shown.at(-1)?.line).length;
  for (const { line, text, labelled } of shown) {
    const place = `line ${String(line).padStart(width)}`;
    const kind = axiomKind(text);
    yield `  ${paint('faint', place)}  ${text}${kind ? paint('faint', `  (a ${kind})`) : ''}`;
    if (labelled !== undefined) yield `  ${' '.repeat(place.length)}  ${labelled}`;
  }
  if (cut) yield `  ${more(statements.length - shown.length)}`;
}

/** A last paragraph, if a result is about only part of an ontology. */
export function closingCaveat(caveat: Caveat | undefined, subject: string): string[] {
  return caveat ? ['', caveatSentence(caveat, subject)] : [];
}
