// The words of other rule languages, and what this one has in their place.
import { quote } from '@klm/common';
import { FUNCTION_NAMES } from '@klm/numbers';

export const AS_AN_INPUT = 'Work it out first, and pass the result as an input of its own.';

export const IF_THEN =
  'Write "A |~ B" for "if A then B", or "A => B" if it has no exception. For "else", write "true |~ B".';
export const WHOLE_TEXTS = `A text is compared only as a whole, with "=", "!=" or "in (…)", and an input holds one value. ${AS_AN_INPUT}`;
export const REMAINDER = 'For a remainder, write "a - b * floor(a / b)".';
const NO_NULL =
  'A rule cannot test whether an input is given. Give the input a fallback, or add one that says so.';

type Advice = readonly (readonly [words: RegExp, advice: string])[];

/** For a word that stands where a name would. */
const AS_NAMES: Advice = [
  [/^(?:if|when|whenever|given|case|else|elif|otherwise|then|return)$/i, IF_THEN],
  [
    /^(?:unless|except)$/i,
    'Write the exception as a narrower default, such as "member && blocked |~ !allow".',
  ],
  [/^(?:not|no)$/i, 'Write "!" for "not".'],
  [/^(?:and|or)$/i, 'Write "&&" or "||", between two conditions on one line.'],
  [
    /^(?:typically|normally|usually|default|always)$/i,
    'Write "true |~" for what typically holds in any case.',
  ],
  [
    /^(?:all|any|every|some|each|for|forall|exists)$/i,
    `A case has no collections to range over. ${AS_AN_INPUT}`,
  ],
  [/^(?:output|result)$/i, 'Declare what is decided with "decide".'],
  [/^(?:const|var|define|def)$/i, 'To name a sum or a condition, write "let senior = age >= 65".'],
  [/^rule$/i, 'A rule has no name. A comment after it, which starts with "#", can give it one.'],
];

/** For a word that stands where a sign would. */
const AS_SIGNS: Advice = [
  [
    /^(?:not )?(?:contains?|includes?|has|(?:starts?|begins?|ends?)[ _]?(?:with)?|matches|i?like|regex)\b/i,
    WHOLE_TEXTS,
  ],
  [/^(?:is (?:not )?(?:null|empty|missing|blank|known|given|set)|exists)\b/i, NO_NULL],
  [/^(?:mod|rem)\b/i, REMAINDER],
  [/^(?:div|plus|minus|times|x|divided)\b/i, 'Write a sum with "+", "-", "*" and "/".'],
  [
    /^(?:is|equals?|between|before|after|above|below|over|under|exceeds|(?:greater|less|more) than|at (?:least|most)|eq|ne|[lg][te])\b/i,
    'Write a comparison with a sign, as in "plan = pro" or "age >= 18 && age < 65".',
  ],
  [/^(?:else|otherwise)\b/i, IF_THEN],
];

const lookUp = (table: Advice, text: string): string | undefined =>
  table.find(([words]) => words.test(text))?.[1];

/**
 * What to say of a name that is not declared, where declaring it would not help.
 *
 * @param after - The rest of its line.
 */
export function adviseOnUndeclared(name: string, after: string): string | undefined {
  const isBeforeOperand = /^ *[\p{L}\p{N}_(!¬"“:]/u.test(after) && !/^ *(?:!=|in\b)/.test(after);
  const advice =
    isBeforeOperand || /^(?:else|otherwise)$/i.test(name) ? lookUp(AS_NAMES, name) : undefined;
  if (advice) return `${quote(name)} is not a word of this language. ${advice}`;
  return after.startsWith('(') ? adviseOnCall(name) : undefined;
}

/** For a word that stands where a function would. */
const AS_FUNCTIONS: Advice = [
  [/^abs$/i, 'Write "max(x, -x)".'],
  [/^(?:sum|add|total|avg|average|mean)$/i, 'Write the sum out with "+".'],
  [/^(?:mod|modulo|rem)$/i, REMAINDER],
  [/^(?:pow|power)$/i, 'Write a power out with "*".'],
  [/^(?:ceiling|roundup)$/i, 'Write "ceil".'],
  [/^(?:int|trunc|rounddown)$/i, 'Write "floor".'],
  [/^(?:if|iif|ifs)$/i, 'Give an amount one line for each case: "member |~ fee = 20".'],
];

export function adviseOnCall(name: string): string {
  const lower = name.toLowerCase();
  if (FUNCTION_NAMES.includes(lower)) return `Write "${lower}".`;
  const advice = /^[\d.]+$/.test(name) ? 'To multiply, write "*".' : lookUp(AS_FUNCTIONS, name);
  const known = `The functions are ${FUNCTION_NAMES.join(', ')}.`;
  return `There is no function ${quote(name)}. ${advice ?? known}`;
}

/** What to say of the words that follow a name, if they are meant as a sign. */
export function adviseOnOperator(ahead: string): string | undefined {
  return lookUp(AS_SIGNS, ahead);
}

/** What to say of a constant that stands for no value. */
export function adviseOnConstant(written: string): string | undefined {
  if (/^(?:null|undefined|nil)$/i.test(written)) return NO_NULL;
  return /^(?:today|now)$/i.test(written) ? `A rule set has no clock. ${AS_AN_INPUT}` : undefined;
}
