// What the browser tests do as a user would.
import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { browserPath, launch } from './site.js';

if (!browserPath) {
  if (process.env.KLM_REQUIRE_TOOLS) throw new Error('There is no Chromium on PATH.');
  process.stderr.write('Skipped the browser tests, because there is no Chromium on PATH.\n');
}

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };
export const MARKUP = '<img src=x onerror=alert(1)>';

/** Serves the site for the tests of the enclosing suite. */
export function useSite() {
  const site = {};
  beforeAll(async () => void Object.assign(site, await launch()));
  afterAll(() => site.close());

  /** A page in a browser profile of its own, which records each error, dialog and outside request. */
  async function openPage(options) {
    const context = await site.browser.newContext(options);
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(dialog.message()));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on(
      'request',
      (r) => r.url().startsWith(site.url) || /^(blob|data):/.test(r.url()) || faults.push(r.url()),
    );
    return { page, faults, leave: () => context.close() };
  }

  /** A new profile costs more than most tests, so they share one, which is wiped after each. */
  async function sharedPage() {
    site.shared ??= await openPage({ viewport: DESKTOP });
    const { page, faults } = site.shared;
    async function leave() {
      // The tab's own copy of its work is cleared from a page that does not write it again.
      await page.goto(`${site.url}manual/limits.html`);
      await page.evaluate('sessionStorage.clear()');
      await page.setViewportSize(DESKTOP);
      await page.emulateMedia({ colorScheme: 'light' });
      const session = await page.context().newCDPSession(page);
      const { origin } = new URL(site.url);
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
      await session.detach();
    }
    return { page, faults, leave };
  }

  /** Opens the site afresh, or an address as another person would. Any fault fails the test. */
  async function visit(url = undefined, options = {}) {
    const { page, faults, leave } = await (url ? openPage(options) : sharedPage());
    onTestFinished(async () => {
      await leave();
      expect(faults.splice(0)).toEqual([]);
    });
    await page.goto(url ?? site.url);
    const shows = (selector, pattern) =>
      expect
        .poll(
          () =>
            page
              .locator(selector)
              .allInnerTexts()
              .then((texts) => texts.join('\n')),
          { timeout: 30_000 },
        )
        .toMatch(pattern);
    return {
      page,
      shows,
      says: (pattern) => shows('[role=status]:not(.stale)', pattern),
      click: (name) => page.getByRole('button', { name }).first().click(),
      field: (name) => page.getByLabel(name, { exact: true }),
      /** Presses a button, and gives the text of the file that it downloads. */
      async download(name) {
        const pressed = page.getByRole('button', { name }).first().press('Enter');
        const [download] = await Promise.all([page.waitForEvent('download'), pressed]);
        return readFileSync(await download.path(), 'utf8');
      },
      async drop(name, text) {
        const dataTransfer = await page.evaluateHandle(
          (file) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([file.text], file.name));
            return transfer;
          },
          { name, text },
        );
        await page.dispatchEvent('.cm-content', 'drop', { dataTransfer });
      },
      upload: (name, content, input = '#file') =>
        page.setInputFiles(input, { name, mimeType: 'text/plain', buffer: Buffer.from(content) }),
      async tab(name, { mayStayBusy = false } = {}) {
        const isTextbook = ['Ranks', 'Steps', 'Tree'].includes(name);
        await page.getByRole('tab', { name: isTextbook ? 'Textbook' : name, exact: true }).click();
        if (isTextbook) await page.getByRole('button', { name, exact: true }).click();
        await page.waitForSelector('#view:not(.stale)');
        if (!mayStayBusy) await page.waitForSelector('#result[aria-busy=false]');
      },
      /** Fails on a serious fault of access, or if the page is wider than its window. */
      async audit() {
        // What is out of date is dimmed until it is replaced.
        await expect
          .poll(() => page.locator('.stale:visible').count(), { timeout: 30_000 })
          .toBe(0);
        if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
        const { violations } = await page.evaluate('axe.run()');
        const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
        expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
        const width = await page.evaluate('document.documentElement.scrollWidth');
        expect(width).toBeLessThanOrEqual(page.viewportSize().width);
      },
      async type(text) {
        await page.locator('.cm-content').focus();
        await page.keyboard.press('Control+End');
        await page.keyboard.type(text);
      },
    };
  }

  return { site, visit };
}
