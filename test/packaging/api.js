// Compares the built packages' public API with its record in api/. With --write, it rewrites the record.
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { PUBLIC_ENTRIES } from '../../scripts/public-entries.js';
import { ROOT } from '../support/manual.js';

const writes = process.argv.includes('--write');
mkdirSync(join(ROOT, 'api'), { recursive: true });

for (const { specifier, folder: projectFolder, types: entry } of PUBLIC_ENTRIES) {
  const silent = { default: { logLevel: 'none', addToApiReportFile: false } };
  const configObject = {
    projectFolder,
    mainEntryPointFilePath: entry,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: {
        files: [entry],
        compilerOptions: {
          module: 'nodenext',
          target: 'es2022',
          strict: true,
          skipLibCheck: true,
          types: [],
        },
      },
    },
    apiReport: {
      enabled: true,
      includeForgottenExports: true,
      reportFileName: specifier.replace('@picoweb/', '').replace('/', '-'),
      reportFolder: join(ROOT, 'api'),
      reportTempFolder: join(tmpdir(), 'picoweb-api'),
    },
    messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
  };
  const config = ExtractorConfig.prepare({
    configObject,
    packageJsonFullPath: join(projectFolder, 'package.json'),
  });
  const messageCallback = (message) => (message.handled ||= message.logLevel === 'info');
  if (Extractor.invoke(config, { localBuild: writes, messageCallback }).succeeded) continue;
  console.error(`The API of ${specifier} has changed. If no released program breaks, run: npm run api`);
  process.exitCode = 1;
}
