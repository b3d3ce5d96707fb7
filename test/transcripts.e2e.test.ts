// Runs the commands in the docs through a shell, and compares the output that they show.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../scripts/markdown.js';
import { spawnSync } from './support/child-process.js';
import { pages, root } from './support/pages.js';

test.each(pages)('%s shows what its commands print', (page) => {
  for (const { info, code } of blocksOf(join(root, page))) {
    for (const transcript of info === 'console' ? code.split(/^\$ /m).slice(1) : []) {
      const [command, ...output] = transcript.split('\n');
      const script = `klm() { "$0" apps/cli/dist/klm.js "$@"; }; exec 2>&1; ${command.replace('npm start --', 'klm')}`;
      const { stdout } = spawnSync('sh', ['-c', script, process.execPath], {
        cwd: root,
        encoding: 'utf8',
      });
      expect(stdout.trimEnd(), command).toBe(output.join('\n').trimEnd());
    }
  }
});
