// A thread that does one job, posts its results, and ends.
import { parentPort, workerData } from 'node:worker_threads';
import { describe, readDocument, review } from '@klm/editing';
import type { Job } from './job.js';

export async function work(): Promise<void> {
  const { text, block, timeoutMs, hoverAt } = workerData as Job;
  const document = readDocument(text, { block });
  if (hoverAt === undefined) {
    for await (const stage of review(document, { timeoutMs })) parentPort!.postMessage(stage);
  } else parentPort!.postMessage(await describe(document, hoverAt, { timeoutMs }));
}
