import type { Deadline } from '@klm/common';
import type { KnowledgeBase } from '../base/tree.js';
import { writeNative } from '../base/writer.js';
import type { Ontology } from '../directives/tree.js';
import { quoted } from '../rules/spellings.js';
import { importsSentence, leftOutComment } from './unread.js';

/** Writes an ontology in the native format. Of its comments, only those on what was not read stay. */
export function writeOntology(
  base: KnowledgeBase,
  { name, unread }: Ontology,
  deadline: Deadline,
): string {
  const heading = name === undefined ? [] : [`ontology ${quoted(name)}`];
  if (unread?.imports.length) heading.push(`# ${importsSentence(unread.imports)}`);
  const leftOut = unread?.leftOut.map(leftOutComment) ?? [];
  const ended = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');
  return ended(heading) + writeNative(base.statements, base, deadline) + ended(leftOut);
}
