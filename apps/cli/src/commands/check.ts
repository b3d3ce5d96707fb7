import { Failure } from '../failure.js';
import { Job } from '../job.js';
import { KINDS } from '../kinds.js';
import type { CheckOptions } from '../options.js';

export async function check(file: string, options: CheckOptions): Promise<number> {
  if (options.closure && !options.clashes) throw new Failure('--closure needs --clashes.');
  const job = new Job(file, options);
  return KINDS[await job.kind()].check(job, options);
}
