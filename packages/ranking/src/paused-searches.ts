/** Older searches are closed past this many, because a caller may never come back to them. */
const MAX_PAUSED = 32;

/** A reasoner's lazy searches that wait for their next pull, each with solvers of its own. */
export class PausedSearches {
  /** From the one that has waited longest. */
  readonly #paused = new Set<Iterator<unknown>>();

  /**
   * The distinct results of a search. While it waits it may be closed, to free its solvers. The
   * next pull then starts it again, and passes over what has been given already.
   */
  *distinct<T>(
    start: () => Iterator<T, void>,
    keyOf: (item: T) => string,
  ): Generator<T, void, undefined> {
    const given = new Set<string>();
    let search = start();
    try {
      for (let step = search.next(); !step.done; step = search.next()) {
        const key = keyOf(step.value);
        if (given.has(key)) continue;
        given.add(key);
        this.#pause(search);
        yield step.value;
        const isOpen = this.#paused.delete(search);
        if (!isOpen) search = start();
      }
    } finally {
      this.#close(search);
    }
  }

  closeAll(): void {
    for (const search of this.#paused) this.#close(search);
  }

  #pause(search: Iterator<unknown>): void {
    this.#paused.add(search);
    const [oldest] = this.#paused;
    if (this.#paused.size > MAX_PAUSED) this.#close(oldest!);
  }

  #close(search: Iterator<unknown>): void {
    this.#paused.delete(search);
    search.return?.();
  }
}
