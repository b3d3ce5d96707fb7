// The figures for rule sets.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, table } from '../markdown.js';
import { KLM, runOnce, timeProcesses } from '../measure.js';
import { ruleCommands } from './commands.js';
import { measureRates } from './rates-report.js';

const met = (isMet: boolean): string => (isMet ? 'yes' : '**no**');

export interface RuleFigures {
  /** Cases a second, beside the peers. */
  readonly peers: string;
  /** Each command, with its target. */
  readonly commands: string;
  /** The milliseconds of each command, by name. */
  readonly times: ReadonlyMap<string, number>;
}

export async function measureRules(folder: string, rounds: number): Promise<RuleFigures> {
  const peers = measureRates();
  const all = await ruleCommands(folder);
  const quick = all.filter(({ isSlow }) => !isSlow);
  const one = join(folder, 'one.klm');
  writeFileSync(one, 'a |~ b');
  const [start, ...medians] = timeProcesses(
    [[KLM, 'query', one, 'a |~ b'], ...quick.map(({ args }) => args)],
    rounds,
  );
  const times = new Map<string, number>();
  const rows = all.map((command) => {
    const { name, args, target, isSlow } = command;
    const run = runOnce(args);
    command.check(run.stdout);
    const ms = isSlow ? run.ms : medians[quick.indexOf(command)]!;
    times.set(name, ms);
    const inS = ms / start!;
    return [
      name,
      figure(ms),
      figure(inS),
      ...(target ? [`≤ ${target}`, met(inS <= target)] : ['', '']),
    ];
  });
  return {
    peers,
    times,
    commands: table(['Rule sets', 'Median ms', 'In S', 'Target', 'Met'], rows),
  };
}
