import type { Directives } from '../directives/tree.js';
import type { Statement } from '../formulas/statement.js';

/**
 * Says that a result is about part of an ontology, since its OWL file has axioms or imports that were
 * not read. An empty class, and a yes to a strict query, are still true of the whole.
 */
export interface Caveat {
  /** How many axioms were left out. */
  readonly leftOut: number;
  /** The imports that were not read. */
  readonly unreadImports: readonly string[];
}

export function caveatOf({ ontology }: Directives): Caveat | undefined {
  const unread = ontology?.unread;
  return unread && { leftOut: unread.leftOut.length, unreadImports: unread.imports };
}

/** Whether an answer would stand if all were read. More axioms never take a strict consequence away. */
export function holdsOfWhole(query: Statement, entailed: boolean): boolean {
  return entailed && query.kind === 'strict';
}

function counted(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** @param subject - The start of the sentence, such as "These ranks are". */
export function caveatSentence({ leftOut, unreadImports }: Caveat, subject: string): string {
  const lacking: string[] = [];
  if (leftOut > 0) lacking.push(`${counted(leftOut, 'axiom')} left out`);
  if (unreadImports.length > 0) lacking.push(`${counted(unreadImports.length, 'import')} not read`);
  return `${subject} about the part that was read, with ${lacking.join(' and ')}.`;
}

/** The same, of one answer with its reasons. */
export function answerCaveatSentence(caveat: Caveat, query: Statement, entailed: boolean): string {
  const subject = holdsOfWhole(query, entailed)
    ? 'The answer is true of the whole ontology. The list of reasons is'
    : 'This is';
  return caveatSentence(caveat, subject);
}
