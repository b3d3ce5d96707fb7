// A stream of cases, as JSON Lines.
import { ParseError, type World } from '@klm/syntax';
import { readLines } from './input.js';
import { nameOf, type Job } from './job.js';
import { print, tell } from './terminal.js';

const SHAPE = 'A case is one JSON object of atoms to true or false, such as {"staff": true}.';

function parseCase(line: string): World {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw new TypeError(`This is not JSON. ${SHAPE}`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new TypeError(SHAPE);
  const entries = Object.entries(value);
  const bad = entries.find(([, fact]) => typeof fact !== 'boolean');
  if (bad) {
    throw new TypeError(
      `${JSON.stringify(bad[0])} must be true or false. Leave out what is not known.`,
    );
  }
  // JSON.parse keeps only the last value of a repeated key.
  const keys = line.replace(/"(?:[^"\\]|\\.)*"/g, '').split(':').length - 1;
  if (keys > entries.length) throw new TypeError('An atom is given twice.');
  return value as World;
}

/** Answers each line as it arrives. Returns whether every line was good. */
export async function answerCases(
  path: string,
  answer: (facts: World) => object,
  job: Job,
): Promise<boolean> {
  let number = 0;
  let areAllGood = true;
  const respond = (line: string): string => {
    number++;
    if (line.trim() === '') return '';
    try {
      return `${JSON.stringify(answer(parseCase(line)))}\n`;
    } catch (error) {
      const isBadCase = error instanceof ParseError || error instanceof TypeError;
      if (!isBadCase) throw error;
      const message = error instanceof ParseError ? error.diagnostics[0]!.message : error.message;
      areAllGood = false;
      tell(`${nameOf(path)}:${number}: error: ${message}`);
      return `${JSON.stringify({ error: `Line ${number}: ${message}` })}\n`;
    }
  };
  for await (const lines of readLines(path, job.budget.timeoutMs)) {
    const responses: string[] = [];
    try {
      for (const line of lines) responses.push(respond(line));
    } catch (error) {
      print(responses);
      throw error;
    }
    if (!print(responses)) break;
  }
  return areAllGood;
}
