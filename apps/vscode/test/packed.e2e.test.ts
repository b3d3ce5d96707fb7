import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { execFileSync, onPath, spawn, tool } from '../../../test/support/child-process.js';
import { browserPath, openBrowser } from '../../demo/test/site.js';
import { openEditor } from '../../language-server/test/client.js';

const root = join(import.meta.dirname, '..', '..', '..');
const read = (...path) => readFileSync(join(...path), 'utf8');
const hasUnzip = tool('unzip');

const folder = mkdtempSync(join(tmpdir(), 'klm-vsix-'));
const vsix = join(folder, 'klm.vsix');
const vsCode = onPath('code-server');
// code-server keeps all its files in the folder, and has no gallery of extensions to ask.
const env = {
  ...process.env,
  // It needs the Node that came with it.
  PATH: dirname(vsCode ?? process.execPath) + delimiter + process.env.PATH,
  XDG_CONFIG_HOME: folder,
  XDG_DATA_HOME: folder,
  EXTENSIONS_GALLERY: '{}',
  PASSWORD: randomUUID(),
};
const OWN_EXTENSIONS = ['--extensions-dir', join(folder, 'extensions')];
if (!vsCode)
  process.stderr.write('Skipped the VS Code test, because there is no code-server on PATH.\n');

beforeAll(() => {
  execFileSync(process.execPath, [join(root, 'scripts', 'run.js'), 'vsix', vsix], {
    stdio: 'pipe',
  });
});
afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));

test.skipIf(!hasUnzip)(
  'the .vsix has all that its manifest names, and its server runs',
  async () => {
    execFileSync('unzip', ['-q', vsix], { cwd: folder });
    const extension = join(folder, 'extension');
    const { main, contributes } = JSON.parse(read(extension, 'package.json'));
    const named = [
      main,
      contributes.languages[0].configuration,
      contributes.grammars[0].path,
      contributes.snippets[0].path,
      'dist/package.json',
      'dist/server/cadical.wasm',
    ];
    expect(named.filter((path) => !existsSync(join(extension, path)))).toEqual([]);

    const [server] = /dist\/server\/[\w.]+/.exec(read(extension, main));
    const snippets = JSON.parse(read(extension, contributes.snippets[0].path));
    const snippet = snippets['Rule set'].body.join('\n');
    const text = snippet.replace(/\$\{?(\d)(?::\w+\})?/g, 'name$1').replace(/^true.*/m, '');
    const editor = await openEditor(text, { klm: [process.execPath, join(extension, server)] });
    expect((await editor.diagnostics())[0].message).toMatch(/^No rule decides name2 when !name1/);
    expect(await editor.close()).toBe(0);
  },
);

/** Starts VS Code for the current test, and gives its address. */
async function serveVsCode() {
  const flags = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  const server = spawn(vsCode, [...OWN_EXTENSIONS, '--bind-addr', '127.0.0.1:0', ...flags], {
    env,
    detached: true,
  });
  onTestFinished(async () => {
    // Its whole group, since it starts further processes.
    process.kill(-server.pid);
    await once(server, 'exit');
  });
  let log = '';
  server.stdout.on('data', (text) => (log += text));
  await expect.poll(() => log, { timeout: 60_000 }).toMatch(/listening on http/);
  return /listening on (http\S+)/.exec(log)[1];
}

test.skipIf(!vsCode || !browserPath)(
  'VS Code installs it, finds a gap, and offers values in their order',
  async () => {
    const file = join(folder, 'plans.klm');
    writeFileSync(file, 'input plan: trial, basic, pro\ndecide fee\nplan = pro |~ fee\n');
    execFileSync(vsCode, [...OWN_EXTENSIONS, '--install-extension', vsix], { env, stdio: 'pipe' });
    const url = await serveVsCode();
    const browser = await openBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    await page.route(
      ({ href }) => !href.startsWith(url),
      (route) => route.abort(),
    );
    await page.request.post(`${url}login`, { form: { password: env.PASSWORD } });
    const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(url).host}${file}`]]);
    await page.goto(`${url}?${new URLSearchParams({ payload })}`);

    await page.waitForSelector('.squiggly-warning', { state: 'attached' });
    await page.locator('.view-line', { hasText: 'decide' }).click();
    await page.keyboard.press('Control+End');
    await page.keyboard.type('plan = ', { delay: 100 });
    // Snippets may follow the values, depending on which key opened the list.
    const labels = page.locator('.suggest-widget.visible .label-name');
    const offered = async () => (await labels.allInnerTexts()).slice(0, 3);
    await expect.poll(offered, { timeout: 30_000 }).toEqual(['trial', 'basic', 'pro']);
  },
);
