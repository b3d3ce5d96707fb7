import { readFileSync } from 'node:fs';
import { taxonomy } from '@klm/generator';
import { describe, expect, test } from 'vitest';
import { pigeonhole, POLICY } from '../../../test/support/cases.js';
import { browserPath } from './site.js';
import { MARKUP, useSite } from './visit.js';
import { heavyTest } from '../../../test/support/effort.js';

const TABS = ['Reasons', 'Case', 'Graph', 'Closures', 'Model', 'Ranks', 'Steps', 'Tree'];

describe.skipIf(!browserPath)('the demo', () => {
  const { site, visit } = useSite();

  test('opens answered, lights up a justification, and follows typing', async () => {
    const { page, says, shows, type } = await visit();
    await says(/^Yes/);
    await page.getByRole('group', { name: 'Justification 1' }).hover();
    await shows('.cm-line.lit', /^robin => bird\nbird \|~ wings$/);
    await type('robin |~ !fly');
    await says(/^No/);
    await shows('#view', /Counterexample.*Blocked argument.*Set aside from rank 0/s);
    await shows('.english', /^No: it does not follow/);
  });

  test('completes names, and marks a syntax error and a warning in place', async () => {
    const { page, says, shows, type } = await visit();
    await shows('.margin .mark', /∞/);
    await type('pen');
    await shows('.cm-tooltip-autocomplete', /penguin/);
    await type('guin | Fly\nBird');
    await shows('#problems', /Line 8: A single "\|".*Line 9: "Bird" and "bird"/s);
    await shows('.cm-lintRange-error', /^\|$/);
    await says(/Fix the errors/);
    await page.fill('#query', 'robin |~');
    await shows('#query-problems', /ends too early/);
  });

  test('opens files of either format, however saved, and downloads them', async () => {
    const { page, says, shows, upload, click } = await visit();
    const text = 'signature\n vögel, f\nconditionals\nkb { (f | vögel) }\n';
    await upload('kb.cl', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
    await shows('#name', /kb.cl/);
    await upload('q.clq', Buffer.from('(f|vögel),(vögel|f)', 'latin1'), '#query-file');
    await says(/^Yes/);
    await page.selectOption('#query-list', '(vögel|f)');
    await says(/^No/);
    const [download] = await Promise.all([page.waitForEvent('download'), click('Download')]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
      'kb.cl',
      text,
    ]);
    await upload('picture.png', [137, 80, 0, 0, 0, 0]);
    await shows('#notice', /picture.png was not opened.*binary/);
    await upload('two.cl', `${text}other { (vögel | f) }`);
    await page.fill('#block', 'other');
    await says(/^Yes/);
  });

  const FOREIGN = [
    ['(tame|dog)\n(dog|wolf)\n(!tame|wolf)', /^$/],
    ['(tame|dog && !wolf)\n(¬tame|wolf)\n(legs)', /^$/],
    ['(wolf=>dog),(dog|~tame), (wolf|~!tame)', /^$/],
    ['{ wolf → dog, dog |~ tame, wolf |~ ¬tame }', /^$/],
    ['["dog~>tame","wolf~>(!tame)"]', /^$/],
    ['signature wolf, tame, a- conditionals Top { (!tame|wolf), (a-|wolf) }', /^$/],
    ['wolf |~ !tame\n𝑤𝑜𝑙𝑓 |~ tame', /Line 2.*Unicode form/],
    ['wolf |~ !tame\ndog#1 |~ tame', /Line 2.*begins a comment/],
    ['wolf -> ~tame', /no default/],
  ];

  test('opens bases as other tools write them', async () => {
    const { page, says, shows, upload } = await visit();
    for (const [at, [content, warning]] of FOREIGN.entries()) {
      await upload(`dogs${at}.txt`, content);
      await shows('#name', new RegExp(`dogs${at}`));
      await page.fill('#query', 'wolf |~ false');
      await says(/^No/);
      await page.fill('#query', 'wolf |~ !tame');
      await says(/^Yes/);
      await shows('.problem', warning);
    }
  });

  test('opening a file, by drop too, or an example leaves a way back', async () => {
    const { page, shows, type, click, drop } = await visit();
    await type('mine |~ precious');
    await drop('drop.txt', 'dropped ~> here');
    await shows('.cm-content', /^dropped ~> here$/);
    await click('Go back to it');
    await shows('.cm-content', /precious/);
    await page.selectOption('#examples', { label: 'An impossible case' });
    await page.reload();
    await shows('.cm-content', /dragon/);
    await page.getByText('Earlier work').click();
    await page.locator('#earlier .bar', { hasText: 'penguins.klm' }).getByText('Restore').click();
    await shows('.cm-content', /precious/);
  });

  test('runs either solver, and says which', async () => {
    const { page, shows } = await visit();
    await page.selectOption('#solver', 'dpll');
    await shows('#timing', /^DPLL ran: \d+ ms, [1-9]/);
    await page.selectOption('#solver', 'cadical');
    await shows('#timing', /^CaDiCaL ran: \d+ ms, [1-9]/);
  });

  test('long work shows progress, can be cancelled, and never answers a later query', async () => {
    const { page, says, shows, upload, click } = await visit();
    await upload('hard.klm', `${pigeonhole(14, 'hard')}\na |~ b`);
    await page.fill('#query', 'hard |~ b');
    await shows('#progress', /answering/);
    await click('Cancel');
    await shows('[role=status]', /^Cancelled/);
    await click('Run again');
    await shows('#progress', /answering/);
    await page.fill('#query', 'a |~ !b');
    await says(/^No/);
  });

  test('slow closures hold up no other', async () => {
    const { page, says, shows, upload, tab } = await visit();
    // Preferential entailment alone has to decide whether `hard` is possible where `a` is exceptional.
    await upload('slow.klm', `${pigeonhole(14, 'hard')}\ntrue |~ b\na && !b => hard`);
    await page.fill('#query', 'a |~ b');
    await says(/^Yes/);
    await tab('Closures', { mayStayBusy: true });
    await shows('.closures strong', /^…\nYes\nYes\nYes\nYes\nYes\nYes$/);
  });

  test('work survives a reload, and a link carries it to another browser', async () => {
    const { page, says, shows, type, click } = await visit();
    await type('émeu => bird');
    await page.fill('#query', 'penguin |~ wings');
    await page.selectOption('#closure', 'system-w');
    await page.selectOption('#solver', 'dpll');
    await page.reload();
    await says(/^Yes/);
    await shows('.cm-content', /émeu/);
    await click('Share');
    const link = await page.getByLabel('Share link').inputValue();

    const other = await visit(link);
    await other.shows('.cm-content', /émeu/);
    await other.shows('#timing', /DPLL/);
    expect([
      await other.page.inputValue('#query'),
      await other.page.inputValue('#closure'),
    ]).toEqual(['penguin |~ wings', 'system-w']);
    await other.page.goto(link.slice(0, -9));
    await other.shows('#notice', /damaged/);
    await other.shows('.cm-content', /émeu/);
  });

  test('markup in a comment, a query, a file name or a link stays text', async () => {
    const { page, shows, upload, click } = await visit();
    await upload(`${MARKUP}.klm`, `a |~ b # ${MARKUP}\n${MARKUP}`);
    await shows('#name', /<img/);
    await page.fill('#query', MARKUP);
    await click('Share');
    const other = await visit(await page.getByLabel('Share link').inputValue());
    await other.shows('.cm-content', /# <img/);
    await other.page.selectOption('#examples', '1');
    await other.page.getByText('Earlier work', { exact: true }).click();
    await other.shows('#earlier', /<img.*<img/);
    for (const each of [page, other.page]) expect(await each.locator('img[src=x]').count()).toBe(0);
  });

  test('a closure line sets the menu, and markup in a phrase stays text', async () => {
    const { page, says, shows, upload } = await visit();
    const base = `closure system-w\n${POLICY}\nphrase view "${MARKUP}" "<b>no</b>"`;
    await upload('policy.klm', base);
    await shows('#name', /policy/);
    await expect.poll(() => page.inputValue('#closure')).toBe('system-w');
    await page.fill('#query', 'temp |~ view');
    await says(/^Yes/);
    await shows('.english', /typically <img src=x/);
    await page.selectOption('#closure', 'rational');
    await says(/^No/);
    expect(await page.locator('#view img, #view .english b').count()).toBe(0);
  });

  test('each view shows the penguins, and the keyboard reaches it', async () => {
    const { page, says, shows, click } = await visit();
    const next = () => page.getByRole('tab', { selected: true }).press('ArrowRight');
    await page.fill('#query', 'penguin |~ wings');
    await says(/^No/);
    await page.getByRole('tab', { selected: true }).press('End');
    await shows(
      '#view',
      /Infinite rank.*Rank 2.*Rank 1: the rank of the query.*Set aside from rank 0/s,
    );
    await page.getByRole('button', { name: 'Steps' }).press('Enter');
    await shows('.step', /^Step 1 of/);
    await page.getByRole('slider').press('End');
    await shows('#view', /does not follow.*Rank 0: set aside/s);
    await click('Back');
    await shows('.step', /not exceptional/);
    for (let tabs = 0; tabs < 4; tabs++) await next();
    await shows('.closures strong', /^No\nNo\nYes\nYes\nYes\nYes\nYes$/);
    await page.getByRole('button', { name: 'Lexicographic' }).press('Enter');
    await shows('#view', /Justification 1/);
    await page.getByRole('tab', { name: 'Model' }).click();
    await shows('#view', /most typical: 4 worlds/);
    await shows('.worlds .lit', /^★ 1\s+4 worlds\s+T\s+T\s+–\s+f\s+f\s+–$/);
    await click('Formulas');
    await shows('#view', /F1 = .* && !F0/);
    await page.selectOption('#examples', { label: 'Four reasons for one answer' });
    await next();
    await click('Tree');
    await expect.poll(() => page.locator('.tree .found').count(), { timeout: 30_000 }).toBe(4);
  });

  heavyTest('a base of 10,000 statements is answered with a page that stays small', async () => {
    const { page, says, upload, tab } = await visit();
    const { text, queries } = taxonomy(10_000);
    await upload('large.klm', text);
    await page.fill('#query', queries[2].query);
    await says(/^Yes/);
    for (const name of TABS) {
      await tab(name);
      expect(await page.locator('*').count()).toBeLessThan(3000);
    }
  });

  test('more justifications come on request', async () => {
    const { page, shows, upload, click } = await visit();
    await upload('many.klm', 'a |~ b\n'.repeat(7));
    await page.fill('#query', 'a |~ b');
    await click('Find more');
    await shows('#view', /Justification 7/);
  });

  test.each([
    ['light', 1280],
    ['dark', 360],
  ])(
    'in the %s theme at %i pixels, no view overflows or has a serious fault of access',
    async (colorScheme, width) => {
      const { page, shows, tab, audit } = await visit(site.url, {
        colorScheme,
        viewport: { width, height: 800 },
      });
      await page.getByText('Syntax').click();
      for (const [query, tabs] of [
        ['penguin |~ wings', TABS],
        ['special |~ bird', ['Reasons', 'Tree']],
      ]) {
        await page.fill('#query', query);
        await shows('#timing', /ran/);
        for (const name of tabs) {
          await tab(name);
          await audit();
        }
      }
    },
  );
});
