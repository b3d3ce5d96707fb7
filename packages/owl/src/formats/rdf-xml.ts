import type { Deadline } from '@klm/common';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { Fault } from '../fault.js';
import { documentOf } from '../rdf/axioms.js';
import { Graph, type ParsedTriple } from '../rdf/graph.js';
import type { OwlDocument } from '../term.js';
import { NO_BASE } from '../vocabulary.js';
import { readXml } from './xml.js';

/** The budget is looked at after each piece of about this length. */
const PIECE = 1 << 18;

function faultOf({ message }: Error): Fault {
  const [, line, cause = message] = /^Line (\d+) column \d+: ([^]*)/.exec(message) ?? [];
  // The entities have been written out, so the column is not that of the file.
  return new Fault(
    `This is not RDF/XML: ${cause.replace(/\.$/, '')}.`,
    line ? { line: Number(line), column: 0 } : undefined,
  );
}

export async function readRdfXml(text: string, deadline: Deadline): Promise<OwlDocument> {
  // The RDF parser takes a file that is cut off for a whole one, and expands only simple entities.
  const flat = readXml(text, deadline).flattened();
  const graph = new Graph();
  const parser = new RdfXmlParser({
    baseIRI: NO_BASE,
    trackPosition: true,
    validateUri: false,
    allowDuplicateRdfIds: true,
  });
  parser.on('data', (triple: ParsedTriple) => graph.add(triple));
  const ending = new Promise<Error | undefined>((resolve) =>
    parser.on('error', resolve).on('end', resolve),
  );
  for (let start = 0; start < flat.length;) {
    deadline.at('reading', start, flat.length);
    const tag = flat.indexOf('<', start + PIECE);
    const end = tag < 0 ? flat.length : tag;
    const error = await new Promise((resolve) => parser.write(flat.slice(start, end), resolve));
    if (error instanceof Error) throw faultOf(error);
    start = end;
  }
  parser.end();
  const error = await ending;
  if (error) throw faultOf(error);
  return documentOf(graph, deadline);
}
