import { Worker } from 'node:worker_threads';
import type { Job } from './job.js';

/**
 * Runs a job on a thread of its own, and gives each result as it comes. The signal ends the thread
 * at once, and no result follows that. Rejects if the thread fails, as when it runs out of memory.
 */
export function runJob<Result>(
  workerFile: URL,
  job: Job,
  signal: AbortSignal,
  onResult: (result: Result) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return resolve();
    const worker = new Worker(workerFile, { workerData: job });
    const stop = (): void => void worker.terminate();
    signal.addEventListener('abort', stop);
    worker.on('message', (result: Result) => {
      if (!signal.aborted) onResult(result);
    });
    worker.on('error', (error) => (signal.aborted ? resolve() : reject(error)));
    worker.on('exit', () => {
      signal.removeEventListener('abort', stop);
      resolve();
    });
  });
}
