import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workbook } from '../../../packages/cases/test/workbooks.js';
import { heavyTest } from '../../../test/support/effort.js';
import { browserPath } from './site.js';
import { MARKUP, useSite } from './visit.js';

const SHEET = readFileSync(new URL('../../../examples/access.csv', import.meta.url), 'utf8');
const press = (page, name) => page.getByRole('button', { name }).first().press('Enter');
const field = (page, name) => page.getByLabel(name, { exact: true });

describe.skipIf(!browserPath)('a rule set in the workbench', () => {
  const { site, visit } = useSite();

  test('is tried, broken, mended with one click, and run on a file', async () => {
    const { page, shows, tab, audit, upload, type, download } = await visit();
    await page.selectOption('#examples', { label: 'Rule set: hospital access' });
    await shows('.decision h3', /allow: missing/);
    await shows('.needed', /^on_shift.*Needed for allow$/s);
    await field(page, 'on_shift').selectOption('yes');
    await shows('.decision h3', /allow: yes/);
    await shows('.cm-line.lit', /clinician && action in \(read_records/);
    await audit();
    await press(page, 'on_shift: no → no');
    await shows('.decision h3', /allow: no/);
    await tab('Picture');
    await shows('#view', /Decision/);
    expect(await page.locator('.picture .decides title').allTextContents()).toEqual([
      expect.stringContaining('!on_shift && action != enter'),
    ]);
    await audit();

    await page.locator('.cm-content').press('Control+End');
    await page.locator('.cm-line', { hasText: /^prefer !allow$/ }).click();
    for (const key of ['Home', 'Shift+End', 'Delete']) await page.keyboard.press(key);
    await tab('Changes');
    await shows('#view', /allow: no becomes undecided/);
    await tab('Checks');
    await shows('#view', /^Conflict/);
    await shows('.margin .mark', /≠/);
    await audit();
    await press(page, 'Load the example');
    await shows('.decision h3', /allow: conflict/);
    await tab('Checks');
    const problems = () => page.locator('#tab-checks').getAttribute('data-count').then(Number);
    await page.waitForSelector('#result[aria-busy=false]');
    const before = await problems();
    await press(page, /^Let line \d+ win: add .*!allow/);
    await expect.poll(problems, { timeout: 30_000 }).toBe(before - 1);
    await type('\nprefer !allow');
    await shows('#view', /^Proved/);
    await tab('Changes');
    await shows('#view', /Proved the same/);

    await tab('Cases');
    await upload(
      'day.csv',
      `${SHEET}13,nurse,prescribe,yes,,,,,,yes\n14,nurse,edit_records,,,,,,,\n15,cook,,,,,,,,`,
      '#cases-file',
    );
    await shows('#table', /15 cases\. 1 not read, 1 failed, 1 undecided, 12 decided/);
    await shows('.cases .id', /^15\n13\n14\n1\n2\n/);
    await audit();
    expect(await download('Download the results')).toMatch(
      /^\uFEFFid,clinician,allow,problems,because\n1,true,true,,/,
    );
  });

  test('keeps markup as text, pins a case, and carries it in a link to a small dark screen', async () => {
    const { page, shows, tab, upload, click } = await visit();
    const declared = `input n: number = 2\ninput t: text\ninput day: date\ndecide d: "${MARKUP}", b`;
    await upload(
      'm.klm',
      `${declared}\ntrue |~ d = b\nt = "${MARKUP}" && n > 1.5 |~ d = "${MARKUP}"`,
    );
    await shows('.hint', /Fallback: 2/);
    await field(page, 't').fill(MARKUP);
    await shows('.decision h3', /^d: <img/);
    await field(page, 'n').pressSequentially('1e');
    await shows('#decisions', /is not a number/);
    await field(page, 'n').fill('1.234');
    await shows('.decision h3', /^d: b/);
    await press(page, 'Pin as expectation');
    await shows('.cm-content', /expect n = 1.234 && t = "<img.*" \|~ d = b/);
    await shows('#findings', /1 of 1 expectation passed/);
    await tab('Cases');
    await page.fill('#pasted', `id\tt\n${MARKUP}\t${MARKUP}`);
    await shows('.cases td', /<img.*\n<img/);

    await click('Share');
    const link = await page.getByLabel('Share link').inputValue();
    const other = await visit(link, { colorScheme: 'dark', viewport: { width: 390, height: 800 } });
    await other.shows('.decision h3', /^d: b/);
    expect([link.startsWith(`${site.url}#v3=`), await field(other.page, 'n').inputValue()]).toEqual(
      [true, '1.234'],
    );
    await other.audit();
  });

  test('cites no fact that was not given, and reads a workbook', async () => {
    const { page, shows, tab, upload, audit } = await visit();
    await upload('p.klm', 'input age: integer\ndecide d\nage < 18 |~ d\nage >= 18 |~ d\n');
    await shows('.decision', /^d: yes\s+One of these, whatever age is:/);
    await tab('Cases');
    const sheets = { May: [['age'], [1]], June: [['age'], [2], [{ xml: '><f>A2</f>' }]] };
    await upload('months.xlsx', await workbook(sheets), '#cases-file');
    await shows('#table', /Several sheets have cases: "May", "June"\. Name one/);
    await field(page, 'Sheet').fill('June');
    await page.keyboard.press('Enter');
    await shows('#table', /2 cases\. 1 not read, 1 decided/);
    await audit();
  });

  test('completes a value of a list, and gives the page back to a plain base', async () => {
    const { page, says, shows, type, upload } = await visit();
    await upload('p.klm', 'input plan: free, pro\ndecide d\n');
    await shows('.decision h3', /d: gap/);
    await shows('.margin .mark', /○/);
    await type('plan = ');
    await shows('.cm-tooltip-autocomplete', /free\s+pro/);
    await page.selectOption('#examples', { index: 1 });
    await says(/^Yes/);
    await shows('#tabs', /^Reasons/);
  });

  heavyTest('100,000 rows leave the page small and free', async () => {
    const { page, shows, tab, upload } = await visit();
    await page.selectOption('#examples', { label: 'Rule set: hospital access' });
    await shows('.decision h3', /allow/);
    await tab('Cases');
    const [header, ...rows] = SHEET.trim().split('\n');
    await upload(
      'many.csv',
      [header, ...Array.from({ length: 100_000 }, (_, at) => rows[at % rows.length])].join('\n'),
      '#cases-file',
    );
    await shows('#table', /100,000 decided.*Page 1 of 2,000/s);
    await press(page, 'Next');
    await shows('.cases tbody:first-of-type td:nth-child(3)', /^52$/);
    expect(await page.locator('.cases tbody').count()).toBe(50);
  });
});
