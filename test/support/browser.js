// Headless Chromium for the tests that drive a page. Playwright only steers it, and downloads no browser.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterTest } from './clean-up.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

// Without these Chromium calls home at every start.
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

function canRun(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The browser that CHROMIUM_PATH names, else the first on PATH, else `undefined`. */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH) {
    if (canRun(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which cannot be run.`);
  }
  const folders = PATH.split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(canRun);
}

export async function launchChromium(executablePath = findChromium()) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * Call it inside `describe`. It starts one browser for the suite, or skips the suite and says why.
 * `newPage(options)` gives a page with cookies of its own, which closes after the test.
 * The page's `problems` collects its uncaught errors.
 */
export function useBrowser() {
  let browser;
  before('start Chromium', async function () {
    const executable = findChromium();
    if (executable === undefined) {
      const suite = this.test.parent.fullTitle();
      console.warn(`\n  Skipping "${suite}": no Chromium on PATH. Install it, or set CHROMIUM_PATH.`);
      this.skip();
    }
    this.timeout(120_000);
    browser = await launchChromium(executable);
  });
  after('close Chromium', () => browser?.close());

  return {
    async newPage(options) {
      const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
      afterTest(() => context.close());
      const page = Object.assign(await context.newPage(), { problems: [] });
      page.on('pageerror', (error) => page.problems.push(error.message));
      return page;
    },
  };
}
