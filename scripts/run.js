// The commands behind `npm start`, `npm test` and the other root scripts.
import { join, resolve } from 'node:path';
import { build, install, libraries, root, run } from './workspace.js';

const [command, ...args] = process.argv.slice(2);

/** Where the user typed the command, which is what their paths are relative to. */
const cwd = process.env.INIT_CWD ?? process.cwd();

function node(program, programArgs) {
  run(process.execPath, [join(root, program), ...programArgs], { cwd });
}

const commands = {
  start() {
    build('@klm/cli');
    const example = ['explain', join(root, 'examples', 'penguins.klm'), 'robin |~ wings'];
    node('apps/cli/dist/klm.js', args.length > 0 ? args : example);
  },
  build() {
    build();
  },
  async tarballs() {
    if (args.length !== 1) {
      console.error('Name the folder to put them in: npm run tarballs -- ../my-project/vendor');
      process.exit(2);
    }
    build('./packages/*');
    // It needs TypeScript, which may only just have been installed.
    const { pack, packStandalone } = await import('./pack.js');
    for (const library of libraries()) {
      for (const write of [packStandalone, pack])
        console.log(write(library, resolve(cwd, args[0])));
    }
  },
  vsix() {
    build('klm-vscode');
    const out = resolve(cwd, args[0] ?? 'klm.vsix');
    const flags = ['--no-dependencies', '--allow-missing-repository', '--out', out];
    run('pnpm', ['--filter', 'klm-vscode', 'exec', 'vsce', 'package', ...flags]);
  },
  demo() {
    build('@klm/demo');
    run('pnpm', ['--filter', '@klm/demo', 'exec', 'vite', 'preview', ...args]);
  },
  bench() {
    build('@klm/bench');
    node('apps/bench/dist/main.js', args);
  },
  test() {
    build('!@klm/demo');
    run('vitest', ['run', '--project=quick', ...args]);
  },
  'test:e2e'() {
    build();
    run('vitest', ['run', '--project=e2e', ...args]);
  },
  lint() {
    build();
    run('eslint', ['--max-warnings=0', '.']);
    run('prettier', ['--check', '.']);
  },
  format() {
    install();
    run('prettier', ['--write', '--log-level=warn', '.']);
  },
  typecheck() {
    install();
    run('turbo', ['run', 'typecheck', '--output-logs=errors-only']);
  },
  api() {
    build();
    run(process.execPath, ['scripts/api-report.js', ...args]);
  },
  'test:install'() {
    build();
    run(process.execPath, ['scripts/test-install/main.js', ...args]);
  },
  changeset() {
    install();
    run('changeset', args);
  },
  // npm runs this when it installs from git. pnpm runs it too, in the middle of `install` above.
  prepare() {
    if (!process.env.npm_config_user_agent?.startsWith('pnpm')) build('@klm/cli');
  },
};

await commands[command]();
