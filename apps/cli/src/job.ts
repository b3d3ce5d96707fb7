import type { OwlText } from '@klm/owl';
import { createReasoner } from '@klm/ranking';
import type { Reasoner } from '@klm/ranking';
import { loadSolver } from '@klm/sat';
import type { Backend } from '@klm/sat';
import {
  formatDiagnostic,
  isOwl,
  kindOf,
  parse,
  ParseError,
  parseQueries,
  queryWarnings,
  TimeoutError,
} from '@klm/syntax';
import type {
  Budget,
  Caveat,
  Diagnostic,
  FileKind,
  KnowledgeBase,
  Progress,
  Statement,
} from '@klm/syntax';
import { EXIT, Failure } from './failure.js';
import { readBytes } from './input.js';
import { elapsedMs, progressLine, tell } from './terminal.js';

export interface JobOptions {
  readonly json?: boolean;
  readonly solver?: 'cadical' | 'dpll';
  readonly shortcuts?: boolean;
  readonly timeout?: number;
  readonly block?: string;
  readonly defeasible?: 'subclass';
}

export const nameOf = (path: string): string => (path === '-' ? '<stdin>' : path);

/** Prints diagnostics, and ends the command if one is an error. */
function report(diagnostics: readonly Diagnostic[], file: string): void {
  for (const diagnostic of diagnostics) tell(formatDiagnostic(diagnostic, file));
  if (diagnostics.some(({ code }) => code === 'limit')) throw new Failure('', EXIT.limit);
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new Failure('');
}

export function warnOfFallback({ fallbackReason }: Backend): void {
  if (fallbackReason) tell(`klm: warning: ${fallbackReason} Using DPLL instead.`);
}

/** One run of a command: its inputs, and the one time budget that all its phases draw on. */
export class Job {
  readonly #onProgress = progressLine();
  #source: Uint8Array | string | undefined;
  /** What came of reading the file, if it is OWL. */
  owl: OwlText | undefined;

  constructor(
    readonly file: string,
    private readonly options: JobOptions,
  ) {}

  /** What is left of `--timeout`, which counts from the start of the command. */
  get budget(): Budget {
    const { timeout } = this.options;
    const timeoutMs = timeout && Math.max(0, 1000 * timeout - elapsedMs());
    return { timeoutMs, onProgress: this.#onProgress };
  }

  /** The options with which to load a reasoner or a model. */
  get loading(): Budget & Pick<JobOptions, 'solver' | 'shortcuts'> {
    const { solver, shortcuts } = this.options;
    return { ...this.budget, solver, shortcuts };
  }

  report(progress: Progress): void {
    this.#onProgress?.(progress);
  }

  /** For output that is made as it is printed. */
  checkTime(): void {
    if (this.budget.timeoutMs === 0) throw new TimeoutError('printing');
  }

  /** Does work that takes many short calls, and reports how many are done. */
  each<T>(phase: string, items: readonly T[], work: (item: T) => void): void {
    let nextReport = 0;
    items.forEach((item, done) => {
      if (this.#onProgress && performance.now() > nextReport) {
        nextReport = performance.now() + 100;
        this.#onProgress({ phase, done, total: items.length });
      }
      work(item);
    });
  }

  /** A caveat as fields at the top level of JSON. An OWL file has them even if all was read. */
  fieldsOf(caveat: Caveat | undefined): Partial<Caveat> {
    if (!this.owl) return caveat ?? {};
    return { leftOut: this.owl.leftOut.length, unreadImports: this.owl.imports };
  }

  /** The file, which is read once. That of an OWL file is the text that it is turned into. */
  async source(): Promise<Uint8Array | string> {
    this.#source ??= await this.#read();
    return this.#source;
  }

  async #read(): Promise<Uint8Array | string> {
    const bytes = await readBytes(this.file, this.budget.timeoutMs);
    const { defeasible } = this.options;
    if (!isOwl(bytes)) {
      if (!defeasible) return bytes;
      this.warn(
        parse(bytes, this.budget).diagnostics.filter(({ code }) => code === 'other-language'),
      );
      throw new Failure(
        `--defeasible is for OWL files, and ${nameOf(this.file)} is not one. In text, a default is written with "|~".`,
      );
    }
    const { readOwl } = await import('@klm/owl');
    this.owl = await this.#reporting(() => readOwl(bytes, { ...this.budget, defeasible }));
    this.warn(this.owl.diagnostics);
    return this.owl.text;
  }

  async #reporting<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof ParseError) this.warn(error.diagnostics);
      throw error;
    }
  }

  async kind(): Promise<FileKind> {
    return kindOf(await this.source());
  }

  /** @param quiet - A kind of warning that the command reports in its own way. */
  async readBase(quiet?: Diagnostic['code']): Promise<KnowledgeBase> {
    const base = parse(await this.source(), { ...this.budget, block: this.options.block });
    report(
      base.diagnostics.filter(({ code }) => code !== quiet),
      this.owl ? `${nameOf(this.file)} (as text)` : nameOf(this.file),
    );
    return base;
  }

  warn(diagnostics: readonly Diagnostic[]): void {
    report(diagnostics, nameOf(this.file));
  }

  /** Does some work on the file, and reports its errors under the file's name. */
  async withSource<Result>(
    work: (source: Uint8Array | string) => Result | Promise<Result>,
  ): Promise<Result> {
    const source = await this.source();
    return this.#reporting(() => work(source));
  }

  /** The queries given as arguments, then those in a file. */
  async readQueries(
    base: KnowledgeBase,
    texts: readonly string[],
    path?: string,
  ): Promise<Statement[]> {
    if (path === '-' && this.file === '-') {
      throw new Failure('Standard input can hold the base or the queries, but not both.');
    }
    const read = (input: string | Uint8Array, name: string): readonly Statement[] => {
      const { statements, diagnostics } = parseQueries(input, { ...this.budget, base });
      report(diagnostics, name);
      if (statements.length === 0 && typeof input === 'string') {
        throw new Failure('A query is empty. Write one such as "bird |~ fly", in quotes.');
      }
      if (statements.length === 0) tell(`${name}: warning: This file holds no query.`);
      report(queryWarnings(base, statements), name);
      return statements;
    };
    const given = texts.flatMap((text, i) =>
      read(text, texts.length > 1 ? `<query ${i + 1}>` : '<query>'),
    );
    if (path === undefined) return given;
    return given.concat(read(await readBytes(path, this.budget.timeoutMs), nameOf(path)));
  }

  async solver(): Promise<Backend> {
    const { solver: chosen, shortcuts } = this.options;
    const solver = await loadSolver(chosen ?? (shortcuts === false ? 'cadical' : undefined));
    warnOfFallback(solver);
    return solver;
  }

  async reasoner(base: KnowledgeBase): Promise<Reasoner> {
    const reasoner = await createReasoner(base, this.loading);
    warnOfFallback(reasoner.solver);
    return reasoner;
  }
}
