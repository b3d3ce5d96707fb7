// Serves the built site, or another folder, under a sub-path, and opens it in Chromium.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { onPath } from '../../../test/support/child-process.js';

const DIST = fileURLToPath(new URL('../dist', import.meta.url));
const PREFIX = '/course/week-3/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
};

export const browserPath = onPath('chromium', 'chromium-browser', 'google-chrome');

export const openBrowser = () =>
  chromium.launch({
    executablePath: browserPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });

export async function launch(folder = DIST) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, pathname.slice(PREFIX.length) || 'index.html');
    if (!pathname.startsWith(PREFIX) || !existsSync(file))
      return void response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' })
      .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await openBrowser();
  return {
    browser,
    url: `http://127.0.0.1:${server.address().port}${PREFIX}`,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
