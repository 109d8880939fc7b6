const reasons = new Set();

/** Skips a mocha test or suite for want of a server. The run ends by saying what was left out. */
export function skip(test, why) {
  reasons.add(why);
  test.skip();
}

export const mochaHooks = {
  afterAll() {
    for (const why of reasons) console.log(`\n  SKIPPED ${why}.`);
  },
};
