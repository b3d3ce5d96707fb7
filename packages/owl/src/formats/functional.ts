import { quote } from '@klm/common';
import type { Deadline } from '@klm/common';
import { Scanner, StopAtFault, StringStream, TokenWindow } from '@klm/lexing';
import { Fault } from '../fault.js';
import { FunctionalLexer } from '../generated/FunctionalLexer.js';
import { FunctionalParser } from '../generated/FunctionalParser.js';
import type { OwlDocument } from '../term.js';
import { placeOf, TermBuilder } from './term-builder.js';

function faultAt(
  { current, previous, atEnd }: TokenWindow,
  builder: TermBuilder,
  text: string,
): Fault {
  const found = text.slice(current.start, current.stop + 1);
  const open = builder.calls.at(-1);
  if (atEnd && open) {
    return new Fault(
      `The file ends before this ${open.word}( is closed. It may be cut off.`,
      open.place,
    );
  }
  if (atEnd)
    return new Fault(
      'The file ends before its ontology. It may be cut off.',
      placeOf(previous ?? current),
    );
  if (found === '"' || found === '<')
    return new Fault(`This ${found} is never closed. The file may be cut off.`, placeOf(current));
  if (previous?.type === FunctionalParser.WORD) {
    const word = quote(text.slice(previous.start, previous.stop + 1));
    return new Fault(
      `${word} needs a bracket after it, or a prefix before it if it is a name.`,
      placeOf(previous),
    );
  }
  const after = builder.finished && !open ? ', after the end of the ontology' : '';
  return new Fault(
    `Functional syntax does not allow ${quote(found)} here${after}.`,
    placeOf(current),
  );
}

export function readFunctional(text: string, deadline: Deadline): OwlDocument {
  const tokens = new TokenWindow(
    new Scanner(new FunctionalLexer(new StringStream(text)), text),
    deadline,
  );
  const builder = new TermBuilder(text);
  const parser = new FunctionalParser(tokens.asStream());
  parser.builder = builder;
  parser.buildParseTrees = false;
  parser.errorHandler = new StopAtFault(() => faultAt(tokens, builder, text));
  parser.document();
  if (!tokens.atEnd) throw faultAt(tokens, builder, text);

  // The ontology's IRI, and that of its version, come before its axioms.
  const { operands, place } = builder.finished!;
  const [first, second] = operands;
  const iri = first?.kind === 'iri' ? first.iri : '';
  const names = first?.kind !== 'iri' ? 0 : second?.kind === 'iri' ? 2 : 1;
  const axioms = operands.slice(names).filter((term) => term.kind === 'call');
  if (axioms.length === operands.length - names) return { iri, axioms };
  throw new Fault('This ontology holds a name or a text where an axiom should be.', place);
}
