// Compares the built packages' public API with its record in api/. With --write, it rewrites the record.
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ROOT, read } from '../support/manual.js';

const writes = process.argv.includes('--write');
mkdirSync(join(ROOT, 'api'), { recursive: true });

for (const name of ['core', 'express', 'fastify']) {
  const projectFolder = join(ROOT, 'packages', name);
  for (const [subpath, { types }] of Object.entries(
    JSON.parse(read(`packages/${name}/package.json`)).exports,
  )) {
    // The framework packages are released with core, and only they may import its host entry.
    if (types === undefined || subpath === './host') continue;
    const entry = join(projectFolder, types);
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
        reportFileName: name + subpath.slice(1).replace('/', '-'),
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
    console.error(
      `The API of @picoweb/${name}${subpath.slice(1)} has changed. If no released program breaks, run: npm run api`,
    );
    process.exitCode = 1;
  }
}
