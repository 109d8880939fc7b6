import { cleanUp } from '../support/clean-up.js';
import { gate } from '../support/waiting.js';

const SKIPPED = Symbol('skipped');

/**
 * A suite whose tests mostly wait, and so run at the same time. `define` is given a function like `it`. Each test
 * sets itself up, in turn, and then awaits `test.allReady()`, so that no set-up delays another test's timing.
 */
export function describeTogether(title, define) {
  describe(title, function () {
    const tests = [];

    before('run them all', async function () {
      this.timeout(120_000);
      const allReady = gate();
      for (const test of tests) {
        const ready = gate();
        const context = {
          allReady: () => (ready.open(), allReady),
          skip() {
            throw SKIPPED;
          },
        };
        test.outcome = test.run(context);
        await Promise.race([ready, test.outcome.catch(() => {})]);
      }
      allReady.open();
      await Promise.allSettled(tests.map(({ outcome }) => outcome));
      await cleanUp();
    });

    define((name, run) => {
      const test = { run };
      tests.push(test);
      it(name, function () {
        return test.outcome.catch((error) => (error === SKIPPED ? this.skip() : Promise.reject(error)));
      });
    });
  });
}
