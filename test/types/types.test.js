import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const PROJECT = fileURLToPath(new URL('.', import.meta.url));

describe('the published types', () => {
  it('accept and reject what the files in this folder say', async function () {
    this.timeout(180_000);
    const outcome = await new Promise((resolve) => {
      execFile(process.execPath, [TSC, '-p', PROJECT], (error, output) =>
        resolve({ output, failed: error !== null }),
      );
    });
    expect(outcome, outcome.output).to.eql({ output: '', failed: false });
  });
});
