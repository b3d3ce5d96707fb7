import { convert as convertBase, type Target } from '@klm/syntax';
import { EXIT } from '../failure.js';
import { Job, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { print, tell } from '../terminal.js';

interface Options extends JobOptions {
  readonly to: Target;
}

export async function convert(file: string, options: Options): Promise<number> {
  const job = new Job(file, options);
  const conversion = (await job.isRuleSet())
    ? await job.withSource((source) => convertBase(source, options.to, job.budget))
    : convertBase(await job.readBase(), options.to, job.budget);
  if (options.json) printJson(conversion);
  else {
    const renamings = conversion.renamed.map(({ from, to }) => `Renamed ${from} to ${to}.`);
    const notes = [...renamings, ...conversion.notes].map((note) => `klm: ${note}`);
    if (notes.length > 0) tell(notes.join('\n'));
    print([conversion.text]);
  }
  return EXIT.answered;
}
