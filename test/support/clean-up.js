const tasks = [];

/** Runs `task` when the current test is over, latest first. */
export function afterTest(task) {
  tasks.push(task);
}

export async function cleanUp() {
  while (tasks.length > 0) await tasks.pop()();
}

// Mocha lets an unhandled rejection pass unseen, so they are collected here and fail the run at its end.
const unhandled = new Map();
let title;

export const mochaHooks = {
  beforeAll: () => void process.on('unhandledRejection', (reason) => unhandled.set(reason, title)),
  beforeEach() {
    title = this.currentTest.fullTitle();
  },
  afterEach: cleanUp,
  afterAll() {
    const lines = [...unhandled].map(([reason, where]) => `${where}: ${reason?.stack ?? reason}`);
    if (lines.length > 0) throw new Error(`Rejections that nobody handled:\n${lines.join('\n')}`);
  },
};
