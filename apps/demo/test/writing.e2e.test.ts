// Typing, starting, and keeping one's work.
import { describe, expect, test } from 'vitest';
import { LINK_V1, LINK_V2, LINK_V3, SAVED_V1, SAVED_V2, SAVED_V3 } from './released.js';
import { browserPath } from './site.js';
import { PHONE, useSite } from './visit.js';

const LONG = `input a = true\ndecide d\n${'# a line\n'.repeat(80)}true |~ d\n`;
const scrollOf = (page) => page.locator('.cm-scroller').evaluate(({ scrollTop }) => scrollTop);

/** Whether the last line is what one sees where it stands. */
const seesLastLine = (page) =>
  page.evaluate(() => {
    const line = [...document.querySelectorAll('.cm-line')].at(-1);
    const { left, bottom } = line.getBoundingClientRect();
    return line.contains(document.elementFromPoint(left + 20, bottom - 2));
  });

describe.skipIf(!browserPath)('writing in the workbench', () => {
  const { site, visit } = useSite();

  test('only the user moves the editor, and an error leaves the caret in sight', async () => {
    const { page, shows, upload, type, audit } = await visit();
    await upload('long.klm', LONG);
    await shows('.decision h3', /d: yes/);
    await page.locator('.cm-line').first().click();
    await page.keyboard.type(' # mine');
    await shows('.help', /mine/);
    await page.waitForSelector('#result[aria-busy=false]');
    expect(await scrollOf(page)).toBe(0);

    await type('a |~ (');
    await shows('#problems', /Line 84/);
    expect(await seesLastLine(page)).toBe(true);
    await audit();
    await upload('other.klm', `${LONG}# other`);
    await shows('#name', /other/);
    expect(await scrollOf(page)).toBe(0);
  });

  test('text is found and replaced, and that is undone', async () => {
    const { page, says, shows, click, field, audit } = await visit();
    await says(/^Yes/);
    await click('Find');
    await page.keyboard.type('wings');
    await field('Replace').pressSequentially('feathers');
    await click('replace all');
    await says(/^No/);
    await shows('.cm-content', /bird \|~ feathers/);
    await audit();
    await page.locator('.cm-content').press('Control+z');
    await says(/^Yes/);
  });

  test('the first screen leads to a rule set, and the examples are grouped by the job', async () => {
    const { page, shows, click } = await visit();
    const groups = await page.$$eval('#examples optgroup', (all) => all.map(({ label }) => label));
    expect(groups).toEqual(expect.arrayContaining(['Work out amounts', 'Check an ontology']));
    await shows('.english', /^Yes: /);
    const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
    expect(await topOf('.english')).toBeLessThan(await topOf('#solver'));
    await click('Decide cases by a rule set');
    await shows('#kind', /Rule set/);
  });

  test('new work is started and renamed, and its name and the theme outlast a reload', async () => {
    const { page, shows, click, audit } = await visit();
    await click('New');
    await audit();
    await page.getByRole('button', { name: 'A rule set', exact: true }).click();
    await shows('.help', /^has a card$/);
    await click('Rename');
    await page.keyboard.type('prices.klm\n');
    await click('Switch theme');
    await page.reload();
    await shows('#source-title', /^Rule set prices.klm$/);
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    await shows('.decision h3', /total: missing/);
    await audit();
  });

  test('each of two tabs reloads its own work', async () => {
    const { page, shows, type } = await visit();
    const second = await page.context().newPage();
    await second.goto(site.url);
    await type('first |~ tab');
    await shows('.margin .mark', /(?:.\n){7}./);
    await second.locator('.cm-content').fill('second |~ tab');
    await second.reload();
    await page.reload();
    await shows('.cm-content', /first \|~ tab/);
    await second.reload();
    expect(await second.locator('.cm-content').innerText()).toBe('second |~ tab');
    await second.close();
  });

  test('on a phone the decisions are on the first screen', async () => {
    const { page, shows, click, audit } = await visit();
    await page.setViewportSize(PHONE);
    await click('Work out a tax');
    await shows('#summary', /duty: 4750/);
    const { y, height } = await page.locator('#summary').boundingBox();
    expect([height > 20, y + height <= PHONE.height]).toEqual([true, true]);
    await audit();
  });

  test.each([
    [1, LINK_V1, SAVED_V1, '#verdict', /^No The opposite/],
    [2, LINK_V2, SAVED_V2, '#verdict', /^No The opposite/],
    [3, LINK_V3, SAVED_V3, '.decision h3', /^free: yes/],
  ])('a link and saved work of version %i open', async (_, link, saved, selector, answer) => {
    const { page, shows } = await visit();
    await page.evaluate((text) => localStorage.setItem('klm:current', text), saved);
    await page.reload();
    await shows(selector, answer);
    await page.selectOption('#examples', '0');
    await shows('#verdict', /^Yes/);
    await page.goto(site.url + link);
    await shows(selector, answer);
  });
});
