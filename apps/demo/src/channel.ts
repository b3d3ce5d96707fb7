import type { Report, Request } from './protocol.js';

/**
 * A worker that does one request at a time. A new request ends a running one, worker and all, so
 * a report can only ever come from the latest.
 */
export class Channel {
  #worker: Worker | undefined;
  #listener: ((report: Report) => void) | undefined;

  get busy(): boolean {
    return this.#listener !== undefined;
  }

  run(request: Request, listener: (report: Report) => void): void {
    this.cancel();
    this.#listener = listener;
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
  }

  cancel(): void {
    if (this.busy) this.#stop();
    this.#listener = undefined;
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #deliver(report: Report): void {
    const listener = this.#listener;
    if (report.kind === 'done') this.#listener = undefined;
    listener?.(report);
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Report>): void => {
      if (worker === this.#worker) this.#deliver(data);
    };
    worker.onerror = (): void => {
      if (worker !== this.#worker) return;
      this.#stop();
      this.#deliver({ kind: 'refusal', message: 'The reasoner stopped, or could not be loaded.' });
      this.#deliver({ kind: 'done' });
    };
    return worker;
  }
}
