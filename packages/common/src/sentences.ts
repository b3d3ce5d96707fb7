// Pieces of the sentences in messages.

/** Quotes a piece of the user's text in a message, cut short if it is long. */
export function quote(text: string): string {
  const start = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${start.replaceAll('\n', '\uFFFD')}"`;
}

/** Gives a clause a capital, unless its first word may be a name, such as "iPhone" or "x1". */
export function capitalised(clause: string): string {
  return clause.replace(/^\p{Ll}(?=\p{Ll}*(?: |$))/u, (letter) => letter.toUpperCase());
}

/** Some words as `a, b and c`. */
export function enumerated(words: readonly string[]): string {
  const last = words.at(-1) ?? '';
  return words.length < 2 ? last : `${words.slice(0, -1).join(', ')} and ${last}`;
}
