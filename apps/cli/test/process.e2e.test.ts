// What only a real process has: pipes, a terminal, a shell, and flags of Node.
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect, test } from 'vitest';
import { execFileSync, spawn, spawnSync } from '../../../test/support/child-process.js';
import { pigeonhole, POLICY } from '../../../test/support/cases.js';
import { BASE, HARD } from './bases.js';
import { file, KLM, klmProcess, PENGUINS } from './klm.js';

test('a closed output pipe ends the command cleanly', () => {
  const script =
    '"$0" "$1" generate tower 25 | "$0" "$1" model - --all | head -n 1; echo "${PIPESTATUS[1]}"';
  const { stdout, stderr } = spawnSync('bash', ['-c', script, process.execPath, KLM], {
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^The model of .*\n0\n$/), '']);
});

test('a pipe can be the file, and one that stays silent runs into the time budget', () => {
  const rank = (source, flags) =>
    spawnSync(
      'bash',
      ['-c', `"$0" "$1" rank <(${source}) ${flags} < /dev/null`, process.execPath, KLM],
      { encoding: 'utf8', timeout: 60_000 },
    );
  expect(rank('sleep 0.3; echo "a |~ b"', '').stdout).toContain('line 1  a |~ b');
  // This writer ends only once the command has.
  const silent = 'exec 2>&-; while kill -0 $$; do sleep 0.1; done';
  expect(rank(silent, '--timeout 0.5')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('waiting for input'),
  });
});

test('without WebAssembly it falls back and says so, unless CaDiCaL was named', () => {
  const node = ['--require', file('delete globalThis.WebAssembly;', 'no-wasm.cjs')];
  const args = ['query', PENGUINS, 'bird |~ fly'];
  expect(klmProcess(args, { node })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Using DPLL'),
  });
  expect(klmProcess([...args, '--solver', 'cadical'], { node })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test.runIf(process.platform === 'linux')(
  'a terminal gets colour, unless NO_COLOR is set, and progress',
  () => {
    const onTerminal = (args, env) =>
      spawnSync('script', ['-qec', `"${process.execPath}" "${KLM}" ${args}`, '/dev/null'], {
        encoding: 'utf8',
        env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
      }).stdout;
    expect(onTerminal(`query "${PENGUINS}" "bird |~ fly"`)).toContain('\x1b[1;32myes');
    expect(onTerminal(`query "${PENGUINS}" "bird |~ fly"`, { NO_COLOR: '1' })).toBe(
      'yes  bird |~ fly\r\n',
    );
    expect(onTerminal(`rank "${file(pigeonhole(13))}" --timeout 3`)).toMatch(
      /ranking.*\(\d s\).*time budget/s,
    );
  },
);

test('an answer is written while the next case is still being worked on', async () => {
  const cases = file('{"hard":false,"easy":true}\n{"hard":true}\n');
  const child = spawn(process.execPath, [KLM, 'conclude', file(HARD), '--cases', cases]);
  const [line] = await once(createInterface(child.stdout), 'line');
  child.kill();
  expect(JSON.parse(line).conclusions.fine).toBe(true);
});

test.runIf(process.platform === 'linux')('--timeout holds while a pipe has no writer', () => {
  const pipe = `${file('')}.pipe`;
  execFileSync('mkfifo', [pipe]);
  expect(klmProcess(['conclude', file(BASE), '--cases', pipe, '--timeout', '1']).status).toBe(3);
});

test('answers each case while its input stays open', async () => {
  const child = spawn(process.execPath, [KLM, 'conclude', file(POLICY), '--cases', '-']);
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const temp of [true, false]) {
    child.stdin.write(`{"member":true,"temp":${temp}}\n`);
    expect(JSON.parse((await answers.next()).value).conclusions.edit).toBe(!temp);
  }
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('an example can be pasted into a shell', () => {
  const path = file(
    `input t: text\ninput n: number\ndecide d\nt != "it's $HOME; \\"x\\"" || n > -0.125 |~ d`,
  );
  const [, facts] = /For example: (.*)/.exec(klmProcess(['check', path]).stdout);
  const script = `"$0" "$1" decide "$2" ${facts} || true`;
  expect(String(execFileSync('sh', ['-c', script, process.execPath, KLM, path]))).toMatch(
    /^d: gap/,
  );
});
