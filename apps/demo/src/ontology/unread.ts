// What the text of an OWL file says, in its comments, of the part that was not read. It goes wherever
// the text goes, so a link or a download claims no more than the file did.
export interface Unread {
  readonly leftOut: readonly string[];
  /** The warning about imports, if there is one. */
  readonly imports: string | undefined;
}

export function unreadIn(text: string): Unread {
  const leftOut = Array.from(text.matchAll(/^# Left out: (.*)/gm), ([, axiom]) => axiom!);
  return { leftOut, imports: /^# (An import is never fetched.*)/m.exec(text)?.[1] };
}

export const lacksSome = ({ leftOut, imports }: Unread): boolean =>
  leftOut.length > 0 || imports !== undefined;
