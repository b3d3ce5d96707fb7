import type { EarlyAnswer, Progress } from '@klm/justification';
import { tell } from './terminal.js';
import { grouped } from './text.js';

/** How long the reasons may take before the answer is given without them. */
const PATIENCE_MS = 1000;
const SHOWN = 10;

/** Gives the answer on standard error, and says what is being worked on, if the reasons are slow. */
export class SlowNotice {
  #waiting: { readonly answer: EarlyAnswer; readonly since: number } | undefined;

  /** @param next - The progress line, if there is one. */
  constructor(private readonly next: ((progress: Progress) => void) | undefined) {}

  readonly onAnswer = (answer: EarlyAnswer): void => {
    this.#waiting = { answer, since: performance.now() };
  };

  readonly onProgress = (progress: Progress): void => {
    if (this.#waiting && performance.now() - this.#waiting.since > PATIENCE_MS) {
      tell(noticeOf(this.#waiting.answer, progress.phase));
      this.#waiting = undefined;
    }
    this.next?.(progress);
  };
}

function noticeOf({ entailed, rank, conflict }: EarlyAnswer, phase: string): string {
  const lines = [`klm: The answer is ${entailed ? 'yes' : 'no'} (rank ${rank ?? 'infinite'}).`];
  if (conflict.length > 0) lines.push('The case is exceptional because of:');
  for (const { line, text } of conflict.slice(0, SHOWN)) lines.push(`  line ${line}  ${text}`);
  if (conflict.length > SHOWN) lines.push(`  … and ${grouped(conflict.length - SHOWN)} more`);
  lines.push(`The full reasons take longer: still ${phase}. --timeout sets a limit.`);
  return lines.join('\n');
}
