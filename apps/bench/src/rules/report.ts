// The figures for rule sets.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, table } from '../markdown.js';
import { KLM, runOnce, timeProcesses } from '../measure.js';
import { ruleCommands } from './commands.js';
import { measureThroughput } from './throughput.js';

/** How many times as many cases a second as each of two peers. */
const LEAD = 30;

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
  const rates = [await measureThroughput('mushrooms')];
  if (process.env.KLM_CORPUS) rates.push(await measureThroughput('documents'));
  const peers = table(
    ['Cases a second', '`rules.decide`', 'json-rules-engine', 'zen-engine', 'Cedar'],
    rates.map(({ name, own, jsonRulesEngine, zenEngine, cedar }) => [
      name,
      ...[own, jsonRulesEngine, zenEngine, cedar].map((rate) =>
        figure(Number(rate.toPrecision(2))),
      ),
    ]),
  );
  const leads = (['jsonRulesEngine', 'zenEngine'] as const).map((peer) => {
    const lead = rates[0]!.own / rates[0]![peer];
    return [
      `${rates[0]!.name}: cases a second / ${peer}`,
      '',
      figure(lead),
      `≥ ${LEAD}`,
      met(lead >= LEAD),
    ];
  });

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
    commands: table(
      ['Rule sets', 'Median ms', 'In S, or ratio', 'Target', 'Met'],
      [...leads, ...rows],
    ),
  };
}
