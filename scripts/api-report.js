// Compares each package's exports with its report in api/. With --update, rewrites the reports.
// Either way, it then fails if they break a program written against those in api/released/.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { breaksBetween } from './api-breaks.js';
import { libraries, root } from './workspace.js';

const update = process.argv.includes('--update');
const scratch = mkdtempSync(join(tmpdir(), 'klm-api-'));
mkdirSync(join(root, 'api'), { recursive: true });

for (const { name, folder } of libraries()) {
  const manifest = join(folder, 'package.json');
  for (const [path, { types }] of Object.entries(JSON.parse(readFileSync(manifest)).exports)) {
    if (path === './internal') continue;
    const report = name + path.slice(1).replace('/', '-');
    const entry = join(folder, types);
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: manifest,
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: entry,
        bundledPackages: ['@klm/common'],
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            files: [entry],
            compilerOptions: { module: 'NodeNext', target: 'ES2022', types: [], strict: true },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: report,
          reportFolder: join(root, 'api'),
          reportTempFolder: scratch,
        },
        // typedoc checks the comments.
        messages: {
          extractorMessageReporting: { default: { logLevel: 'none' } },
          tsdocMessageReporting: { default: { logLevel: 'none' } },
        },
      },
    });
    const { succeeded } = Extractor.invoke(config, {
      localBuild: update,
      printApiReportDiff: !update,
      messageCallback: (message) => void (message.handled = message.logLevel === 'info'),
    });
    console.log(
      `${report}: ${succeeded ? 'ok' : 'differs; if on purpose, npm run api -- --update'}`,
    );
    if (!succeeded) process.exitCode = 1;
  }
}

for (const report of readdirSync(join(root, 'api', 'released'))) {
  const released = readFileSync(join(root, 'api', 'released', report), 'utf8');
  // The scratch folder has this run's reports alone, so a removed entry point has none.
  const breaks = readdirSync(scratch).includes(report)
    ? breaksBetween(released, readFileSync(join(scratch, report), 'utf8'))
    : ['the entry point is removed'];
  for (const broken of breaks) console.error(`${report} breaks the release: ${broken}.`);
  if (breaks.length > 0) process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
