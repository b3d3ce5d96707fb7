import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a child that dies of a signal is reported, with the status that a shell would give', () => {
  const script = `import { run } from '../scripts/workspace.js';
    run(process.execPath, ['-e', 'process.kill(process.pid, "SIGKILL")']);`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([137, expect.stringContaining('ended by the signal SIGKILL')]);
});
