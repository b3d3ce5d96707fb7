const MAX_TEXT = 300;

/** The start of a line that is too long to show. */
export function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)} …` : text;
}
