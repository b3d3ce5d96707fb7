// What the browser tests do as a user would.
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { browserPath, launch } from './site.js';

if (!browserPath) {
  if (process.env.KLM_REQUIRE_TOOLS) throw new Error('There is no Chromium on PATH.');
  process.stderr.write('Skipped the browser tests, because there is no Chromium on PATH.\n');
}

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
    site.shared ??= await openPage();
    const { page, faults } = site.shared;
    async function leave() {
      await page.goto('about:blank');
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
      upload: (name, content, input = '#file') =>
        page.setInputFiles(input, { name, mimeType: 'text/plain', buffer: Buffer.from(content) }),
      async tab(name, { mayStayBusy = false } = {}) {
        const isTextbook = ['Ranks', 'Steps', 'Tree'].includes(name);
        await page.getByRole('tab', { name: isTextbook ? 'Textbook' : name }).click();
        if (isTextbook) await page.getByRole('button', { name, exact: true }).click();
        await page.waitForSelector('#view:not(.stale)');
        if (!mayStayBusy) await page.waitForSelector('#result[aria-busy=false]');
      },
      /** Fails on a serious fault of access, or if the page is wider than its window. */
      async audit() {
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
