// Runs a command on each case of a file, and writes its answers as they come.
import { BadCases, CaseFile, type Case, type Row, type Shape } from '@klm/cases';
import { LimitError, ParseError, TimeoutError, type Budget } from '@klm/syntax';
import { EXIT, Failure } from './failure.js';
import { readPieces } from './input.js';
import { nameOf, type Job } from './job.js';
import { print, tell } from './terminal.js';

export interface CaseOptions {
  readonly cases?: string;
  readonly sheet?: string;
  readonly caseTimeout?: number;
}

/** What a command makes of the rows. Each call gives the text to print. */
export interface Responder {
  /** Called once, when the format of the file is known. */
  start?(file: CaseFile): string;
  /** @param budget - Gives what is left of the time for this case. */
  answer(row: Case, budget: () => Budget): string;
  refuse(row: Row, message: string): string;
}

/** Answers are written together, which is quicker, but none waits longer than this. */
const MAX_WAIT_MS = 20;

/** By name, so that no command loads the code of another for its errors. */
const BAD_CASE = ['BadCases', 'CaseError', 'ParseError', 'TypeError'];

const messageOf = (error: Error): string =>
  error instanceof ParseError ? error.diagnostics[0]!.message : error.message;

export class CaseStream {
  /** The worst exit status of any row. */
  status: number = EXIT.answered;
  /** How many rows have been answered or refused. */
  count = 0;
  readonly file: CaseFile;
  #output = '';
  #flushedAt = 0;
  #caseStart = 0;
  #isStarted = false;
  #isHeard = true;

  constructor(
    private readonly path: string,
    shape: Shape,
    private readonly job: Job,
    private readonly caseTimeout = Infinity,
  ) {
    this.file = new CaseFile(shape, (message) => tell(`${nameOf(path)}: warning: ${message}`));
  }

  async run(responder: Responder): Promise<void> {
    try {
      for await (const rows of this.file.rows(readPieces(this.path, this.job.budget.timeoutMs))) {
        this.#respond(rows, responder);
        if (!this.#isHeard) return;
      }
    } catch (error) {
      this.#flush();
      if (!(error instanceof BadCases || error instanceof ParseError)) throw error;
      tell(`${nameOf(this.path)}: error: ${messageOf(error)}`);
      throw new Failure('');
    }
  }

  readonly #flush = (): void => {
    if (this.#output !== '' && !print([this.#output])) this.#isHeard = false;
    this.#output = '';
    this.#flushedAt = performance.now();
    this.job.report({ phase: 'cases done:', done: this.count });
  };

  readonly #budget = (): Budget => {
    const left = Math.max(0, this.#caseStart + 1000 * this.caseTimeout - performance.now());
    const timeoutMs = Math.min(left, this.job.budget.timeoutMs ?? Infinity);
    return { timeoutMs, onProgress: this.#flush };
  };

  #respond(rows: readonly Row[], responder: Responder): void {
    if (this.file.format && !this.#isStarted) {
      this.#isStarted = true;
      this.#output += responder.start?.(this.file) ?? '';
    }
    for (const row of rows) {
      this.#caseStart = performance.now();
      if (this.#caseStart > this.#flushedAt + MAX_WAIT_MS) this.#flush();
      if (!this.#isHeard) return;
      // Answering may flush, so the output is read only afterwards.
      const response = this.#responseTo(row, responder);
      this.#output += response;
      this.count++;
    }
    this.#flush();
  }

  #responseTo(row: Row, responder: Responder): string {
    try {
      if (row.error) throw row.error;
      return responder.answer(row, this.#budget);
    } catch (error) {
      const isSlow = error instanceof TimeoutError;
      if (isSlow && this.job.budget.timeoutMs === 0) throw error;
      const isLimit = isSlow || error instanceof LimitError;
      const isBad = error instanceof Error && BAD_CASE.includes(error.name);
      if (!isLimit && !isBad) throw error;
      const message = messageOf(error);
      this.status = Math.max(this.status, isLimit ? EXIT.limit : EXIT.badInput);
      tell(`${nameOf(this.path)}:${row.line}: error: ${message}`);
      return responder.refuse(row, `Line ${row.line}: ${message}`);
    }
  }
}
