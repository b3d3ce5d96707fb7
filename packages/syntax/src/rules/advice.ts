// Advice on the slips that only a rule set can have. All others get that of the native format.
import { quote } from '@klm/common';
import {
  adviseOnNative,
  isConnectiveWord,
  isWord,
  type Surroundings,
} from '../parsing/formula-advice.js';
import { Fault } from '../text/source-text.js';
import { adviseOnCall, adviseOnOperator, IF_THEN, REMAINDER } from './foreign-words.js';
import { WHOLE_TEXTS } from './foreign-words.js';

const COMPARISON_SIGN = /^(?:[=!<>]=|[=<>≠≤≥])$/;
const CONSTANTS = 'such as 18, 99.5, 2026-01-31, a value of the list or a text in quotes';
const TWO_WORDS =
  'A sign is missing before this word. Conditions are joined by "&&" or "||", and lead to a decision ' +
  'by "|~" or "=>". Values are compared by "=", "!=", "<", "<=", ">", ">=" or "in (…)".';

const CONNECTIVE = /^(?:&&?|\|\||\^\^|<?[=-]>|[∧∨⊕→↔])$/;

function adviseOnSum(
  { found, previous }: Surroundings,
  behind: string,
  afterValue: boolean,
): string | undefined {
  if (afterValue && found === '%') return REMAINDER;
  if ((afterValue && found === '^') || (previous === '*' && found === '*'))
    return 'Write a power out with "*", as in "x * x".';
  if (
    /^[*/−]$/.test(previous) ||
    (/^[+-]$/.test(previous) && /[\p{L}\p{N}_)] *[+-] *$/u.test(behind))
  )
    return `${quote(previous)} needs a number after it. A sum goes on to the next line only inside brackets.`;
  if (/^[*/]$/.test(found) && !afterValue)
    return `${quote(found)} needs a number before it. A sum goes on to the next line only inside brackets.`;
  if (previous === ')' && found === '(') return 'To multiply, write "*".';
  const isInBrackets = /\([^()]*$/.test(behind) && !/\bin *\([^()]*$/.test(behind);
  const isOfCondition = CONNECTIVE.test(found) || COMPARISON_SIGN.test(found);
  if (afterValue && isInBrackets && isOfCondition)
    return 'These brackets hold a sum, and a condition is no number. For 1 if it holds and 0 if not, write "count(…)". To compare conditions, write "<=>".';
  return undefined;
}

function advice(surroundings: Surroundings, isDeclaration: boolean): string | undefined {
  const { text, token, found, previous } = surroundings;
  const behind = text.slice(token.start - Math.min(token.column, 200), token.start);
  const ahead = text.slice(token.start, token.start + 200).split('\n')[0]!;
  const afterValue = isWord(previous) || /^[)"“]|^-\d/.test(previous);
  const touchesNumber = /\d$/.test(behind);
  if (/^["“]$/.test(found)) return 'This quotation mark is never closed.';
  if (/^['‘’`]/.test(found) && !afterValue)
    return 'A text takes double quotation marks: "Sea Point".';
  if (touchesNumber && /^,\d/.test(ahead) && !isDeclaration) {
    return 'Write a number with no grouping, and with a point for decimals: 1000 or 99.5.';
  }
  if (touchesNumber && /^\/\d+\/\d/.test(ahead))
    return 'Write the year, month and day, as in 2026-01-31.';
  if (/^[$€£¥]/.test(found)) return 'A number has no unit.';
  if (touchesNumber && /^%(?! *[\d(])/.test(ahead))
    return 'A number has no unit. For 20%, write 0.2.';
  const isPattern = /^[=!]$/.test(previous) && found === '~';
  const isIndexed = found === '[' && /[\p{L}\p{N}_]$/u.test(behind) && previous !== 'in';
  if (isPattern || isIndexed || /^["“].*["”] +in +[\p{L}_]/u.test(ahead)) return WHOLE_TEXTS;
  if (found === '?' && afterValue) return IF_THEN;
  if (previous === '=' && found === '<') return 'Write "<=" for "at most".';
  if (previous === '<' && found === '>') return 'Write "!=" for "is not".';
  if (previous === '==' && found === '=') return 'Write "=" for "is".';
  if (COMPARISON_SIGN.test(previous) && !/=>$|^==>/.test(previous + found))
    return `${quote(previous)} needs a sum or a constant after it, ${CONSTANTS}.`;
  if (isDeclaration) return declarationAdvice(previous, found);
  const ofSum = adviseOnSum(surroundings, behind, afterValue);
  if (ofSum) return ofSum;
  if (previous === 'in')
    return 'The values of "in" stand in round brackets: "plan in (basic, pro)".';
  if (/^!in\b/.test(ahead)) return 'Write "not in", as in "plan not in (basic, pro)".';
  const operator = afterValue ? adviseOnOperator(ahead) : undefined;
  if (operator) return operator;
  if (found === '(' && /[\p{L}\p{N}_]$/u.test(behind)) return adviseOnCall(previous);
  if (COMPARISON_SIGN.test(found) || found === 'in' || /^["“]|^[-−]\d/.test(found)) {
    return 'A comparison has a name or a sum on the left, and one sign. For a range, write "18 <= age < 65".';
  }
  if (/\bin *\([^()]*$/.test(behind) && !/^$|^\n/.test(found)) {
    return 'The values of "in" are parted by commas. One that has spaces or signs needs quotes.';
  }
  if (
    isWord(found) &&
    /[=≠] *[\p{L}\p{N}_]+ +$/u.test(behind) &&
    !/^(?:and|or|then|xor)$/i.test(found)
  ) {
    return 'A connective is missing here, or else the value has a space and needs quotes.';
  }
  return found === '|'
    ? 'A single "|" is not a connective here. Write "||" for "or", or "|~" for "typically".'
    : undefined;
}

function declarationAdvice(previous: string, found: string): string {
  if (found === 'in' && /^(?:input|decide)$/.test(previous))
    return '"in" compares with a list, so it cannot be a name.';
  return (
    'A declaration has one name, then any type or list after a colon, and then any fallback: ' +
    '"input member", "input age: integer" or "input plan: free, pro = free". A value with ' +
    'spaces needs quotes.'
  );
}

export function adviseOnRules(surroundings: Surroundings, isDeclaration: boolean): Fault {
  const message = advice(surroundings, isDeclaration);
  if (message) return new Fault(surroundings.token, message);
  // The first of two words is a declared name here, so joining them would make one that is not.
  const { found, previous, token } = surroundings;
  const areTwoNames = isWord(found) && isWord(previous) && !isConnectiveWord(found);
  return areTwoNames ? new Fault(token, TWO_WORDS) : adviseOnNative(surroundings);
}
