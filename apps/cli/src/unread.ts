// What a command says about the part of an OWL file that was not read.
import type { OwlText } from '@klm/owl';
import { count } from './text.js';

/** The fields that JSON has at its top level, for an OWL file. */
export interface Unread {
  readonly leftOut?: number;
  readonly unreadImports?: readonly string[];
}

export function unreadIn(owl: OwlText | undefined): Unread {
  return owl ? { leftOut: owl.leftOut.length, unreadImports: owl.imports } : {};
}

/** Says that something is true only of the part that was read, unless all was. */
export function caveat({ leftOut = 0, unreadImports = [] }: Unread, subject: string): string[] {
  const lacking = [
    ...(leftOut > 0 ? [`${count(leftOut, 'axiom')} left out`] : []),
    ...(unreadImports.length > 0 ? [`${count(unreadImports.length, 'import')} not read`] : []),
  ];
  if (lacking.length === 0) return [];
  return [`${subject} about the part that was read, with ${lacking.join(' and ')}.`];
}

/** The same, as a last paragraph. */
export function closingCaveat(unread: Unread, subject: string): string[] {
  return caveat(unread, subject).flatMap((sentence) => ['', sentence]);
}
