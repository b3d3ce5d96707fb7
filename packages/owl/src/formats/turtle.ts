import type { Deadline } from '@klm/common';
import { Parser } from 'n3';
import { Fault } from '../fault.js';
import { documentOf } from '../rdf/axioms.js';
import { Graph, type ParsedTriple } from '../rdf/graph.js';
import type { OwlDocument } from '../term.js';
import { NO_BASE } from '../vocabulary.js';

function faultOf({ message }: Error, text: string): Fault {
  const [, cause = message, written] = /^([^]*) on line (\d+)\.$/.exec(message) ?? [];
  const last = text.trimEnd().split('\n').length;
  const line = Math.min(Number(written ?? last), last);
  const isAtEnd = Number(written ?? 0) >= last || /\beof\b/.test(cause);
  const hint = isAtEnd ? ' The file may be cut off.' : '';
  return new Fault(`This is not Turtle: ${cause.slice(0, 200)}.${hint}`, { line, column: 0 });
}

function triplesOf(text: string): ParsedTriple[] {
  try {
    return new Parser({ format: 'text/turtle', baseIRI: NO_BASE }).parse(text);
  } catch (error) {
    throw faultOf(error as Error, text);
  }
}

export function readTurtle(text: string, deadline: Deadline): OwlDocument {
  const graph = new Graph();
  for (const triple of triplesOf(text)) {
    deadline.tick();
    graph.add(triple);
  }
  return documentOf(graph, deadline);
}
