import { checkOptions, misuse } from './misuse.js';

/** How far a long call has come. */
export interface Progress {
  /** What is being done, in a word or two, such as `ranking`. */
  readonly phase: string;
  /** How many items of this phase are done. */
  readonly done: number;
  /** How many there are, where that is known. */
  readonly total?: number;
}

/** The options that every long call takes. */
export interface Budget {
  /** The milliseconds that the call may take. Without it there is no limit. */
  readonly timeoutMs?: number | undefined;
  /** Called about ten times a second while the work lasts. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** The time budget was spent before there was an answer. Whatever threw it can be used again. */
export class TimeoutError extends Error {
  /** The name of this class. */
  override readonly name = 'TimeoutError';

  /** @param phase - What was being done. */
  constructor(phase: string) {
    super(`The time budget ran out while ${phase}.`);
  }
}

const REPORT_EVERY_MS = 100;
const TICKS_PER_CHECK = 512;

/** A budget that is being spent. One is made for each public call, and passed down. */
export class Deadline {
  /** Whether there is a limit to keep or progress to report. */
  readonly watched: boolean;
  readonly #onProgress: Budget['onProgress'];
  #end: number;
  #nextReport: number;
  #ticks = 0;
  #progress: Progress = { phase: 'reasoning', done: 0 };

  constructor(budget: Budget = {}) {
    checkOptions(budget);
    const { timeoutMs = Infinity, onProgress } = budget;
    if (typeof timeoutMs !== 'number' || !(timeoutMs >= 0)) {
      throw new RangeError('timeoutMs must be a number, 0 or more.');
    }
    if (onProgress && typeof onProgress !== 'function') {
      throw misuse('onProgress', 'a function', onProgress);
    }
    this.watched = timeoutMs !== Infinity || onProgress !== undefined;
    const now = this.watched ? performance.now() : 0;
    this.#onProgress = onProgress;
    this.#end = now + timeoutMs;
    this.#nextReport = now + REPORT_EVERY_MS;
  }

  /** Reports progress if it is time to, and says whether the budget is spent. */
  spent(): boolean {
    if (!this.watched) return false;
    const now = performance.now();
    if (now >= this.#nextReport) {
      this.#nextReport = now + REPORT_EVERY_MS;
      this.#onProgress?.(this.#progress);
    }
    return now >= this.#end;
  }

  /** The error for a spent budget. */
  error(): TimeoutError {
    return new TimeoutError(this.#progress.phase);
  }

  /** Throws if the budget is spent. */
  check(): void {
    if (this.spent()) throw this.error();
  }

  /** Like `check`, but cheap enough for an inner loop: it reads the clock now and then. */
  tick(steps = 1): void {
    this.#ticks += steps;
    if (this.#ticks < TICKS_PER_CHECK) return;
    this.#ticks = 0;
    this.check();
  }

  /** Notes how far the work has come, and checks the budget. */
  at(phase: string, done = 0, total?: number): void {
    if (!this.watched) return;
    this.#progress = total === undefined ? { phase, done } : { phase, done, total };
    this.check();
  }

  /** Passes items on, without charging the budget for the time that the consumer takes. */
  *whilePulled<T>(items: Iterable<T>): Generator<T, void, undefined> {
    for (const item of items) {
      const paused = performance.now();
      yield item;
      this.#end += performance.now() - paused;
    }
  }
}
