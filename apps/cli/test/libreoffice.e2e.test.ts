import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { execFileSync, tool } from '../../../test/support/child-process.js';
import { example, file, klm } from './klm.js';

const hasOffice = tool('soffice');

test.runIf(hasOffice)(
  'a workbook saved by LibreOffice gives the results of its clean CSV',
  async () => {
    const sheet = file(readFileSync(example('benefits.csv')), 'cases.csv');
    const folder = dirname(sheet);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const decide = (name) =>
      klm(['decide', example('benefits.klm'), '--cases', join(folder, name)]);
    for (const kind of ['xlsx', 'ods'])
      execFileSync('soffice', [
        profile,
        '--headless',
        '--convert-to',
        kind,
        '--outdir',
        folder,
        sheet,
      ]);
    const expected = await decide('cases.csv');
    expect([(await decide('cases.xlsx')).stdout, expected.stdout]).toEqual([
      expected.stdout,
      expect.stringContaining('B-02'),
    ]);
    expect(await decide('cases.ods')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('.ods'),
    });
  },
);
