// The choice between the fast path and the papers' procedures.
import type { Step } from '@klm/justification/textbook';
import { Failure } from './failure.js';
import { paint, printLines } from './terminal.js';

export interface AlgorithmOptions {
  readonly algorithm?: 'fast' | 'textbook';
  readonly trace?: boolean;
}

/** The steps of a textbook run, kept only where `--trace` asks for them. */
export interface Textbook {
  readonly steps: Step[] | undefined;
  readonly onStep: (step: Step) => void;
}

/** @param closures - Those that the command was asked for, by its flag or by the base. */
export function textbookRun(
  { algorithm, trace }: AlgorithmOptions,
  closures: readonly string[] = [],
): Textbook | undefined {
  if (algorithm === 'fast' && trace) throw new Failure('--trace needs --algorithm textbook.');
  if (algorithm !== 'textbook' && !trace) return undefined;
  if (closures.some((closure) => closure !== 'rational')) {
    throw new Failure(
      'The textbook procedures compute rational closure only. Use --closure rational.',
    );
  }
  const steps: Step[] | undefined = trace ? [] : undefined;
  return { steps, onStep: (step) => steps?.push(step) };
}

export async function printTrace(textbook: Textbook | undefined): Promise<void> {
  if (!textbook?.steps) return;
  const { describeStep } = await import('@klm/justification/textbook');
  const lines = textbook.steps.map((step, index) => `  ${index + 1}. ${describeStep(step)}`);
  printLines(['', paint('heading', 'Steps'), ...lines]);
}
