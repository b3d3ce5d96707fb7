import { readFileSync } from 'node:fs';
import { taxonomy, tower } from '@klm/generator';
import { describe, expect, test } from 'vitest';
import { pigeonhole } from '../../../test/support/cases.js';
import { browserPath } from './site.js';
import { MARKUP, useSite } from './visit.js';
import { heavyTest } from '../../../test/support/effort.js';

describe.skipIf(!browserPath)('the workbench', () => {
  const { visit } = useSite();
  const press = (page, name) => page.getByRole('button', { name, exact: true }).press('Enter');

  test('a case is tried by keyboard: facts, conclusions, reasons, what-if and collisions', async () => {
    const { page, shows, tab, audit, click } = await visit();
    await tab('Case');
    await press(page, 'penguin: unknown');
    await shows('[aria-label=Certain] button', /^bird$/);
    await shows('[aria-label=Typical] button', /^!special\n!fly$/);
    await press(page, '!fly');
    await shows('#why', /Why !fly.*take this away:\s+special.*Justification 1\s+6\s+penguin/s);
    await audit();
    await page.locator('#why').getByRole('button', { name: 'special' }).press('Enter');
    await shows('#why', /Why fly.*7\s+special/s);

    await press(page, 'bird: unknown');
    await page.keyboard.press('Space');
    await shows('#outcome .card', /cannot all hold\s+special\s+!bird.*1\s+penguin => bird\s+3/s);
    await audit();
    await page.reload();
    await click('Share');
    const other = await visit(await page.getByLabel('Share link').inputValue());
    await other.tab('Case');
    await other.shows('[aria-label=Given] button', /^penguin ×\nspecial ×\n!bird ×$/);
    await press(other.page, 'Clear the facts');
    await other.shows('[aria-label=Typical] button', /^!penguin\n!special$/);
  });

  heavyTest(
    'facts on 10,000 statements leave the page responsive, and no stale result shows',
    async () => {
      const { page, shows, tab, upload } = await visit();
      await upload(
        'large.klm',
        `${taxonomy(10_000).text}\n${pigeonhole(14, 'hard')}\nmine |~ ours`,
      );
      await shows('#name', /large/);
      await tab('Case', { mayStayBusy: true });
      await page.fill('#find-atom', 'hard');
      // This case takes for ever, so all that follows happens while a worker is busy.
      await press(page, 'hard: unknown');
      await page.waitForSelector('#cancel:not([hidden])');
      await press(page, 'Clear the facts');
      await upload('large.klm', `${taxonomy(10_000).text}\nmine |~ ours`);
      await page.fill('#find-atom', 'mine');
      await press(page, 'mine: unknown');
      await page.fill('#find-atom', 'ours');
      await shows('#outcome:not(.stale) [aria-label=Typical]', /^Typical\s+ours/);

      await page.evaluate(() => {
        const outcome = document.getElementById('outcome');
        window.seen = [];
        const look = () =>
          outcome.classList.contains('stale') || window.seen.push(outcome.innerText);
        new MutationObserver(look).observe(outcome, { childList: true, attributes: true });
        for (let turns = 0; turns < 2; turns++) document.getElementById('fact-ours').click();
      });
      await shows('#outcome:not(.stale) [aria-label=Given]', /!ours/);
      const seen = await page.evaluate(() => window.seen);
      expect([seen.length > 0, seen.filter((text) => !text.includes('!ours ×'))]).toEqual([
        true,
        [],
      ]);
      expect(await page.locator('*').count()).toBeLessThan(3000);
    },
  );

  test('the editor shows ranks, expectations and findings, fixes a clash, and pins a query', async () => {
    const { page, says, shows, upload, audit } = await visit();
    await upload('w.klm', 'e\u0301 => b\nb |~ f\ns |~ !f\nexpect é |~ f\nexpect b && s |~ !f');
    await page.fill('#query', 's |~ b');
    await shows('.margin .mark', /^∞\n0\n0\n✓\n✗$/);
    await shows('.cm-lintRange-warning', /^s \|~ !f$/);
    await shows('#findings', /1 of 2 expectations passed.*Line 5: This expectation fails.*clash/s);
    await audit();
    await press(page, 'Let s |~ !f win');
    await shows('#findings', /^2 of 2 expectations passed.$/);
    await shows('.cm-content', /s \|~ !f\nb && s \|~ !f\nexpect/);
    await says(/^No/);
    await press(page, 'Pin as expectation');
    await shows('.cm-content', /\nreject s \|~ b/);
    await shows('.margin .mark', /^∞\n0\n0\n1\n✓\n✓\n✓$/);
  });

  test('the graph tells its lines apart, lights and dims them, and downloads with text as text', async () => {
    const { page, says, shows, upload, tab, audit } = await visit();
    await upload(
      'g.klm',
      `p => b\nb |~ f\np |~ !f\np && !w |~ !f\np => !w\nrain |~ wet\nphrase f "${MARKUP}" "</svg>\uFFFF"`,
    );
    await page.fill('#query', 'p |~ !f');
    await says(/^Yes/);
    await tab('Graph');
    const lines = async (kind) =>
      (await page.locator(`.graph ${kind} > text`).allTextContents()).join();
    const kinds = ['.strict', '.shown', '.dimmed', '.rule:has(.against)', '.rule:has(circle)'];
    expect(await Promise.all(kinds.map(lines))).toEqual(['1,5', '3', '2', '3,4,5', '4']);
    await press(page, 'Justification 2');
    expect(await lines('.shown')).toBe('4,5');
    await page.getByText('As a list').press('Enter');
    await shows('#view details', /b \|~ f\s+set aside/);
    await audit();

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Download as SVG'),
    ]);
    const parsed = await page.evaluate(
      (text) => {
        const file = new DOMParser().parseFromString(text, 'image/svg+xml');
        const titles = [...file.querySelectorAll('.atom title')].map((title) => title.textContent);
        return [
          file.documentElement.localName,
          file.querySelectorAll('img, parsererror').length,
          titles,
        ];
      },
      readFileSync(await download.path(), 'utf8'),
    );
    expect(parsed).toEqual(['svg', 0, [MARKUP]]);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('a verdict says when the case is impossible, and whether the opposite follows', async () => {
    const { page, says } = await visit();
    for (const [query, verdict] of [
      ['penguin && !bird |~ fly', /^Impossible case/],
      ['penguin |~ fly', /^No The opposite follows/],
      ['penguin |~ wings', /^No Neither this nor its opposite/],
      ['special => bird', /^Yes/],
    ]) {
      await page.fill('#query', query);
      await says(verdict);
    }
  });

  test('100 ranks give one conflict, a small graph, and a model', async () => {
    const { page, says, shows, upload, tab } = await visit();
    await upload('tower.klm', tower(100).text);
    await page.fill('#query', 'c99 |~ !p');
    await says(/^Yes/);
    await shows('.card.aside h3', /^Set aside from ranks 0 to 98$/);
    await tab('Ranks');
    await shows('.card.aside h3', /^Set aside from ranks 0 to 98$/);
    await tab('Graph');
    await shows('#view', /\b\d statements of 199 are drawn/);
    await tab('Model');
    await page.getByLabel('Atoms to show').fill('c98, p');
    await page.keyboard.press('Enter');
    await shows(
      '.worlds thead, .worlds .lit',
      /^Rank\s+c98\s+p\s+★ 99\s+≈3.1×1029 worlds\s+T\s+f$/,
    );
    await press(page, 'Formulas');
    await shows('#view .card:nth-child(2) code', /^F1 = .* … .*!F0\)?$/);
    expect(await page.locator('#view .card').count()).toBe(12);
    await page.getByRole('button', { name: 'Expand' }).nth(1).press('Enter');
    await shows('#view .card:nth-child(2) code', /^F1 = [^…]*$/);
  });

  test('a correction is tried with a click, and the text stays as it is', async () => {
    const { page, shows, says, audit } = await visit();
    await page.fill('#query', 'penguin |~ wings');
    await says(/^No/);
    const text = await page.locator('.cm-content').innerText();
    await press(page, 'Find strong justifications and corrections');
    await shows('[aria-label^="Strong justification"] code', /^bird \|~ fly\npenguin \|~ !fly$/);
    await shows('[aria-label^=Correction] code', /^bird \|~ fly\npenguin \|~ !fly$/);
    await page.getByRole('button', { name: 'Try it' }).last().press('Enter');
    await shows('.trial', /the answer is yes.*Justification 1\s+1\s+penguin => bird\s+5\s/s);
    await audit();
    expect(await page.locator('.cm-content').innerText()).toBe(text);
  });

  test('the Model tab offers the lexicographic model, and says where its ranks stop', async () => {
    const { page, shows, says, tab, upload } = await visit();
    await page.fill('#query', 'penguin |~ wings');
    await says(/^No/);
    await tab('Model');
    await shows('.worlds .lit th', /^★ 1\s+4 worlds$/);
    await press(page, 'Lexicographic');
    await shows('#view', /another \(Rational\).*The model of lexicographic closure/s);
    await shows('.worlds .lit th', /^★ 1\s+2 worlds$/);
    await upload('tower.klm', tower(30).text);
    await page.fill('#query', 'c29 |~ !p');
    await shows('#view:not(.stale)', /Not shown: the worlds above the lowest 200 ranks/);
  });

  test("the labels of a tree's edges do not overlap", async () => {
    const { page, says, upload, tab } = await visit();
    await upload('late.klm', `${'\n'.repeat(99)}a |~ b\nb |~ c\nc |~ d`);
    await page.fill('#query', 'a |~ d');
    await says(/^Yes/);
    await tab('Tree');
    await expect.poll(() => page.locator('.tree .edge').count()).toBe(3);
    const boxes = await Promise.all(
      (await page.locator('.tree .edge').all()).map((label) => label.boundingBox()),
    );
    // A label's box takes in its halo, which may overlap the next.
    const halo = 6;
    for (const at of [1, 2])
      expect(boxes[at].x).toBeGreaterThan(boxes[at - 1].x + boxes[0].width - halo);
  });

  test('c-inference shows its impacts, and a worked example passes its expectations', async () => {
    const { page, shows, audit } = await visit();
    await page.selectOption('#closure', 'c-inference');
    await page.fill('#query', 'penguin |~ fly');
    await shows('#view', /Cheapest counterexample.*Impacts.*impact \d/s);
    await audit();
    await page.selectOption('#examples', { label: 'Worked: bicycles' });
    await shows('#findings', /^(\d+) of \1 expectations passed/);
  });
});
