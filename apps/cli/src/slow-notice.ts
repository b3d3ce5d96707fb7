import type { EarlyAnswer, Progress } from '@klm/justification';
import { tell } from './terminal.js';
import { grouped } from './text.js';

/** How long a search may take before what is known is given without it. */
const PATIENCE_MS = 1000;
const SHOWN = 10;

/** Words what is known, given what is still being worked on. */
type Notice = (phase: string) => string;

/** Says what is known so far on standard error, once, if the rest is slow. */
export class SlowNotice {
  #waiting: { readonly notice: Notice; readonly since: number } | undefined;

  /** @param next - The progress line, if there is one. */
  constructor(private readonly next: ((progress: Progress) => void) | undefined) {}

  hold(notice: Notice): void {
    this.#waiting = { notice, since: performance.now() };
  }

  readonly onProgress = (progress: Progress): void => {
    if (this.#waiting && performance.now() - this.#waiting.since > PATIENCE_MS) {
      tell(this.#waiting.notice(progress.phase));
      this.#waiting = undefined;
    }
    this.next?.(progress);
  };
}

export function answerNotice({ entailed, rank, conflict }: EarlyAnswer, phase: string): string {
  const lines = [`klm: The answer is ${entailed ? 'yes' : 'no'} (rank ${rank ?? 'infinite'}).`];
  if (conflict.length > 0) lines.push('The case is exceptional because of:');
  for (const { line, text } of conflict.slice(0, SHOWN)) lines.push(`  line ${line}  ${text}`);
  if (conflict.length > SHOWN) lines.push(`  … and ${grouped(conflict.length - SHOWN)} more`);
  lines.push(`The full reasons take longer: still ${phase}. --timeout sets a limit.`);
  return lines.join('\n');
}
