// Plain advice for each slip in the CLKR format.
import { quote } from '@klm/common';
import { adviseOnName, isWord, type Surroundings } from '../../parsing/formula-advice.js';
import { adviseOnDirective } from '../../directives/advice.js';
import { KEYWORDS } from '../../text/keywords.js';
import { adviseOnCharacter, adviseOnSign } from '../../parsing/signs.js';
import { Fault, type Span } from '../../text/source-text.js';

const SHAPE = 'A conditional is written (consequent | antecedent).';

const CONNECTIVE_WORDS: ReadonlyMap<string, string> = new Map([
  ['and', ','],
  ['or', ';'],
  ['not', '!'],
]);

/** @param place - What the reader was looking for, or the start of the conditional it was in. */
export function adviseOnClkr(surroundings: Surroundings, place: string | Span): Fault {
  const { text, token, found, previous, previousToken = token, openBracket } = surroundings;
  const here = (message: string): Fault => new Fault(token, message);
  const afterOperand = isWord(previous) || previous === ')';

  if (found.startsWith('/*')) return here('This comment is never closed. Add "*/".');
  if (found === '') {
    const expected = typeof place === 'string' ? place : 'the rest of a conditional';
    return new Fault(previousToken, `The input ends too early. Expected ${expected}.`);
  }
  const foreign = /^[^ -~]/.test(found) && adviseOnName(text, token, 'cl');
  if (foreign) return foreign;
  if (typeof place === 'string' && KEYWORDS.includes(found)) {
    return here(adviseOnDirective(found, 'CLKR conditionals'));
  }
  if (typeof place === 'string') return here(`Expected ${place}, but found ${quote(found)}.`);
  const sign = isWord(found) ? undefined : adviseOnSign(text, token, 'cl');
  if (sign) return sign;
  if (found === 'signature' || found === 'conditionals') {
    return here(`${quote(found)} is a keyword of this format, and cannot name an atom.`);
  }
  if (!/^[|(),;!}]/.test(found) && !isWord(found)) return adviseOnCharacter(text, token, 'cl');
  if (!afterOperand) return here(`A formula is missing before ${quote(found)}.`);
  if (found === ')') {
    return here(`The "|" is missing. ${SHAPE} With no condition, the antecedent is Top.`);
  }
  if (found === '|' || found === '}') {
    const message = `A ")" is missing, or ";" is meant for "or". ${SHAPE} It has one "|", outside any inner brackets.`;
    return new Fault(place.line < token.line ? place : (openBracket ?? token), message);
  }
  const [word, span] =
    previous.toLowerCase() === 'not' ? [previous, previousToken] : [found, token];
  const meant = CONNECTIVE_WORDS.get(word.toLowerCase());
  if (meant)
    return new Fault(
      span,
      `${quote(word)} is not a connective. Write "${meant}" for it.`,
      'syntax',
      meant,
    );
  if (found === '(' && isWord(previous) && previousToken.stop + 1 === token.start) {
    return here('An atom takes no arguments. Write it as one name, such as fly_tweety.');
  }
  return here(`A "," or ";" or ")" is missing before ${quote(found)}. A name cannot have spaces.`);
}
