import { describe, expect, test } from 'vitest';
import { browserPath } from './site.js';
import { MARKUP, useSite } from './visit.js';

describe.skipIf(!browserPath)('the manual and the API docs', () => {
  const { site, visit } = useSite();

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])(
    'the manual opens a base in the workbench, in the %s theme at %i pixels',
    async (colorScheme, width) => {
      const { page, says, shows, audit } = await visit(site.url, {
        colorScheme,
        viewport: { width, height: 800 },
      });
      await page.getByRole('link', { name: 'Manual' }).press('Enter');
      await page.getByRole('link', { name: 'Keeping a base' }).first().press('Enter');
      await shows('h1', /Keeping a base/);
      await audit();
      await page.getByRole('link', { name: 'Language' }).first().press('Enter');
      await page.getByRole('link', { name: 'Open in the workbench' }).first().press('Enter');
      await shows('#name', /birds.cl/);
      await says(/^Yes/);
    },
  );

  test('every link and picture of the manual leads somewhere', async () => {
    const { page } = await visit(`${site.url}manual/index.html`);
    const addresses = (selector) =>
      page.$$eval(selector, (all) => all.map((one) => one.href ?? one.src));
    const targets = new Set();
    for (const address of await addresses('[aria-label=Pages] a')) {
      await page.goto(address);
      for (const target of await addresses('a, img'))
        if (target.startsWith(site.url)) targets.add(target);
    }
    expect(targets.size).toBeGreaterThan(20);
    for (const target of targets) {
      const response = await page.request.get(target);
      const anchor = /#(?!v\d=)(.+)/.exec(target)?.[1];
      const hasAnchor = !anchor || (await response.text()).includes(`id="${anchor}"`);
      expect(response.ok() && hasAnchor, target).toBe(true);
    }
  });

  test('the manual has groups and a search', async () => {
    const { page, shows, field, audit } = await visit();
    await page.getByRole('link', { name: 'Manual' }).click();
    await shows('[aria-label="Deciding cases"]', /Amounts/);
    await field('Search the manual').fill(MARKUP);
    await shows('#results', /^0 sections found/);
    await field('Search the manual').fill('protégé justification');
    await shows('#results li:first-child a', /^Ontologies: From a Protégé file/);
    await audit();
    await page.locator('#results a').first().click();
    await shows(':target', /^From a Protégé file/);
  });

  test.each(['light', 'dark'])(
    'the index of the API docs passes axe in the %s theme',
    async (colorScheme) => {
      const { page, shows, audit } = await visit();
      await page.emulateMedia({ colorScheme });
      for (const name of ['index', 'modules']) {
        await page.goto(`${site.url}api/${name}.html`);
        await shows('.site-menu', /@klm/);
        await audit();
      }
    },
  );

  test('links to API docs that say which package to use, and link back', async () => {
    const { page, shows } = await visit();
    await page.getByRole('link', { name: 'API docs' }).click();
    await shows(
      '.col-content',
      /justification.*ranking.*models.*syntax.*sat.*generator.*createReasoner/s,
    );
    for (const link of await page.locator('.col-content .tsd-typography a').all()) {
      const href = await link.evaluate(({ href }) => href);
      expect((await page.request.get(href)).ok(), href).toBe(true);
    }
    // A page without an icon makes the browser ask for one outside the site's path.
    const icon = await page.locator('link[rel=icon]').evaluate((link) => link.href);
    expect([icon.startsWith(site.url), (await page.request.get(icon)).ok()]).toEqual([true, true]);
  });
});
