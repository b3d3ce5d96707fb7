import type { Deadline } from '@klm/common';
import { LIMITS } from '@klm/syntax';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { Fault, placeAt, tooDeep } from '../fault.js';
import type { Place } from '../term.js';
import { Entities } from './entities.js';

/** RDF/XML takes up to four elements for each level of an expression. */
const MAX_DEPTH = 4 * LIMITS.nesting;

export interface Elements {
  open(tag: SaxesTagNS, place: Place): void;
  /** @param text - All the text that came since the last tag. */
  close(text: string): void;
}

/** Reads XML to its end, and refuses what is not well formed or is past a limit. */
export function readXml(text: string, deadline: Deadline, elements?: Elements): Entities {
  const entities = new Entities(text);
  const parser = new SaxesParser({ xmlns: true });
  for (const [name, value] of entities.used) parser.ENTITIES[name] = value;
  const here = (): Place => ({ line: parser.line, column: Math.max(1, parser.column) });
  const open: { readonly name: string; readonly line: number }[] = [];
  let isRead = false;
  let content = '';

  parser.on('error', ({ message }) => {
    const last = open.at(-1);
    if (isRead && last) {
      const cause = `The file ends inside <${last.name}> of line ${last.line}. It may be cut off.`;
      throw new Fault(cause, placeAt(text, text.trimEnd().length));
    }
    throw new Fault(
      `This is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}.`,
      here(),
    );
  });
  parser.on('opentag', (tag) => {
    deadline.tick(4);
    if (open.length === MAX_DEPTH) throw tooDeep(here(), MAX_DEPTH);
    open.push({ name: tag.name, line: parser.line });
    content = '';
    elements?.open(tag, here());
  });
  parser.on('closetag', () => {
    open.pop();
    elements?.close(content);
    content = '';
  });
  if (elements) {
    const add = (piece: string): void => {
      content += piece;
    };
    parser.on('text', add);
    parser.on('cdata', add);
  }
  parser.write(text);
  isRead = true;
  parser.close();
  return entities;
}
