/** What Protégé calls a line of an ontology, where the line does not look like that. */
export function axiomKind(text: string): 'domain' | 'range' | undefined {
  if (/^[^ ]+ some true => /.test(text)) return 'domain';
  return /^true => [^ ]+ only (?:[^ ]+|!*\(.*\))$/.test(text) ? 'range' : undefined;
}
