// Rule sets with amounts: fields, working, plots, changes and cases.
import { describe, expect, test } from 'vitest';
import { workbook } from '../../../packages/cases/test/workbooks.js';
import { browserPath } from './site.js';
import { PHONE, useSite } from './visit.js';

const TAX = `input pay: number # a month, before tax
input student = false
decide tax: number
true |~ tax = 0
pay > 900 |~ tax = 0.1 * pay
pay > 900 && student |~ tax = 0.05 * pay
decide files
files <=> tax > 0
`;

describe.skipIf(!browserPath)('amounts in the workbench', () => {
  const { visit } = useSite();

  test('a field is read as a cell is, and an amount shows its working', async () => {
    const { page, shows, upload, field, audit } = await visit();
    await upload('tax.klm', TAX);
    await shows('.help', /^a month, before tax$/);
    await field('pay').pressSequentially('900,50');
    await shows('.decision h3', /^tax: 90.05\nfiles: yes$/);
    await shows('.hint', /Read as 900.5/);
    await shows('.working', /0.1 \* 900.5/);
    await audit();
    await field('pay').fill('1,500');
    await shows('#decisions', /1,500.*Write the one that is meant/);
    // A browser's number field, which earlier work was saved from, takes this.
    await field('pay').fill('1e3');
    await shows('.decision h3', /^tax: 100\n/);

    const edge = () =>
      page.evaluate(
        () => getComputedStyle(document.querySelectorAll('.decision')[1]).borderLeftColor,
      );
    const green = await edge();
    await field('pay').fill('1');
    await shows('.decision h3', /files: no/);
    const red = await page.evaluate(
      () => getComputedStyle(document.querySelector('.decision .no')).color,
    );
    expect([await edge(), red === green]).toEqual([red, false]);
  });

  test('a cliff is plotted, and compared with a baseline that outlasts a reload', async () => {
    const { page, shows, upload, tab, type, click, field, audit } = await visit();
    await upload('tax.klm', TAX);
    await field('student').selectOption('yes');
    await tab('Plot');
    await shows('.jumps', /^tax jumps from 0 to 45.0005 between pay 900 and 900.01.$/);
    await audit();
    await tab('Changes');
    await shows('#view', /Compared with tax.klm as it was opened.*identical/s);
    await type('pay > 1000 && student |~ tax = 0');
    await shows('#view', /tax changes/);
    await page.reload();
    await tab('Changes');
    await shows(
      '#view',
      /tax changes\s+That happens when [^\n]*pay > 1000.*There, [\d.]+ becomes 0/s,
    );
    await shows('.jumps', /Now: tax jumps from 50 to 0.*Before: tax jumps from 0/s);
    expect(await page.locator('.plot path').count()).toBe(2);
    await audit();
    await click('Keep this text as the baseline');
    await type(' # the same');
    await shows('#view', /as it was kept.*Proved the same/s);
  });

  test('what is not settled is said as plainly as a proof', async () => {
    const { shows, upload, tab, type, audit } = await visit();
    const declared = 'input p: number\ninput q: number\ndecide x: number\n';
    await upload('p.klm', `${declared}expect x = p * q + p * p\nx = p * (q + p)`);
    await shows('#findings', /0 of 1 expectation passed. Not settled: 1/);
    await tab('Checks');
    await shows('.verdict h3', /^Proved\nNot settled$/);
    await audit();
    await type(' + p * q - q * (p + 1) + q');
    await tab('Changes');
    await shows('.verdict h3', /^Not settled$/);
    await shows('#view', /For a plot, fill in \w under Case/);
    await audit();
  });

  test('pasted rows are kept, the failing cell is marked, and a row opens in Case', async () => {
    const { page, shows, upload, tab, click, field, audit } = await visit();
    await page.setViewportSize(PHONE);
    await upload('tax.klm', TAX);
    await shows('.help', /month/);
    await tab('Cases');
    await page.fill('#pasted', 'id,pay,student,tax,files\na,1000,yes,50,no\nb,lots,no,,');
    await shows('#table', /2 cases/);
    await page.reload();
    await tab('Cases');
    await shows('.cases .wrong', /^yes\s+expected no$/);
    await shows('.cases .trouble', /"lots"/);
    const isClipped = (all) =>
      all.some((one) => one.scrollWidth > one.clientWidth || one.scrollHeight > one.clientHeight);
    expect(await page.$$eval('.cases .why p', isClipped)).toBe(false);
    await audit();
    await click('Open line 2 in Case');
    await shows('.decision h3', /^tax: 50\nfiles: yes$/);
    expect(await field('pay').inputValue()).toBe('1000');
  });

  test('a blank sheet and samples are offered, and a workbook opens as cases', async () => {
    const { shows, upload, tab, click, download, audit } = await visit();
    await upload('tax.klm', TAX);
    await shows('.help', /month/);
    await tab('Cases');
    expect(await download('Download a blank sheet')).toMatch(
      /^\uFEFFid,pay,student,tax,files\r?\n$/,
    );
    await click('Sample cases');
    await shows('#table', /reach every rule\. .*3 cases\. 3 decided.*line 4.*line 5.*line 6/s);
    await audit();
    await upload('samples.csv', await download('Download the sample cases'));
    await shows('#table', /samples.csv: 3 cases\. 3 decided/);
    await upload(
      'May.xlsx',
      await workbook({
        May: [
          ['pay', 'tax'],
          [950.5, 95.05],
          [2000, 1],
        ],
      }),
    );
    await shows('#table', /May.xlsx: 2 cases\. 1 failed, 1 decided/);
  });

  test('Picture opens on the richest decision, and draws what prefer overrides', async () => {
    const { page, shows, upload, tab, audit } = await visit();
    const rules = 'true |~ !d\na |~ d\nb |~ !d\nprefer !d\ndecide last\nlast <=> d';
    await upload('p.klm', `input a = true\ninput b = true\ndecide d\n${rules}`);
    await shows('.decision h3', /^d: no/);
    await tab('Picture');
    expect(await page.locator('#view select').inputValue()).toBe('d');
    await page.getByText('As a list').click();
    await shows('#view details', /b \|~ !d\s+decides this case; is preferred to 5/);
    await audit();
  });
});
