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

  /** Opens the site afresh. Any error, dialog or outside request fails the test. */
  async function visit(url = site.url, options = {}) {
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
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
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
