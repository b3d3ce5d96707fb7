import { EXIT } from '../failure.js';
import { Job } from '../job.js';
import { printJson } from '../json.js';
import { KINDS } from '../kinds.js';
import type { ConvertOptions } from '../options.js';
import { print, tell } from '../terminal.js';

export async function convert(file: string, options: ConvertOptions): Promise<number> {
  const job = new Job(file, options);
  const conversion = await KINDS[await job.kind()].convert(job, options);
  if (options.json) printJson({ ...conversion, ...job.fieldsOf(undefined) });
  else {
    const renamings = conversion.renamed.map(({ from, to }) => `Renamed ${from} to ${to}.`);
    const notes = [...renamings, ...conversion.notes].map((note) => `klm: ${note}`);
    if (notes.length > 0) tell(notes.join('\n'));
    print([conversion.text]);
  }
  return EXIT.answered;
}
