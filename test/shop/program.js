// Runs the built shop as a child process, on a database of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import Sqlite from 'libsql';
import { afterTest } from '../support/clean-up.js';
import { postgresUrl } from '../support/postgres.js';
import { Visitor } from '../support/visitor.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const FRAMEWORKS = ['express', 'fastify'];
export const PASSWORD = 'a long password';

export function newDatabase(atEnd = afterTest) {
  const folder = mkdtempSync(join(tmpdir(), 'picoweb-shop-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'shop.db');
}

/** Starts the program. `exited` gives its exit code, and `opened` its URL. */
export function run(args, env = {}, { atEnd = afterTest, command } = {}) {
  const [file, ...first] = command ?? [process.execPath, 'examples/webapp/dist/main.js'];
  const unset = ['DATABASE_URL', 'REDIS_URL', 'SESSION_SECRET', 'SESSION_SECONDS', 'HOST', 'NODE_ENV'];
  const dbFile = env.DB_FILE ?? newDatabase(atEnd);
  const child = spawn(file, [...first, ...args], {
    cwd: ROOT,
    env: {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !unset.includes(name))),
      PORT: '0',
      DB_FILE: dbFile,
      ...env,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const program = { dbFile, stdout: '', stderr: '', exited: once(child, 'close').then(([code]) => code) };
  program.stop = (signal = 'SIGTERM') => (child.kill(signal), program.exited);
  child.stderr.on('data', (text) => (program.stderr += text));
  program.opened = new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const found = /(http:\S+)\n/.exec((program.stdout += text));
      if (found) resolve(found[1]);
    });
    program.exited.then(() => reject(new Error(`The shop did not open:\n${program.stderr}`)));
  });
  program.opened.catch(() => {});
  atEnd(() => program.stop());
  return program;
}

/** node-postgres has no synchronous call, so a process of its own makes the query. */
function sqlOnPostgres(url, statement) {
  const code = `
    const client = new (require('pg').Client)(process.argv[1]);
    client.connect().then(() => client.query(process.argv[2])).then(({ rows = [] }) => {
      console.log(JSON.stringify(rows));
      return client.end();
    });`;
  return JSON.parse(
    execFileSync(process.execPath, ['--eval', code, url, statement], { cwd: join(ROOT, 'test') }),
  );
}

export async function openShop(framework, env, options) {
  const program = run([framework], env, options);
  const url = await program.opened;
  return Object.assign(program, {
    url,
    visitor: () => new Visitor(url),
    async available(productId) {
      const { body } = await new Visitor(url).get('/api/products');
      return body.find(({ id }) => id === productId).available;
    },
    /** Runs a statement from outside the program, and returns its rows. */
    sql(statement) {
      if (env?.DATABASE_URL) return sqlOnPostgres(env.DATABASE_URL, statement);
      const db = new Sqlite(program.dbFile, { timeout: 5000 });
      try {
        return statement.startsWith('SELECT') ? db.prepare(statement).all() : db.exec(statement);
      } finally {
        db.close();
      }
    },
  });
}

/** Call it inside `describe`: one shop for all the suite's tests. */
export function useShop(framework, database = 'SQLite') {
  const shop = {};
  const tasks = [];
  let opened;
  before('open the shop', async function () {
    this.timeout(60_000);
    const env = database === 'Postgres' ? { DATABASE_URL: await postgresUrl(this) } : {};
    opened = await openShop(framework, env, { atEnd: (task) => tasks.unshift(task) });
    Object.setPrototypeOf(shop, opened);
  });
  after('close the shop', async () => {
    for (const task of tasks) await task();
    if (opened) expect(opened.stderr).to.equal('');
  });
  return shop;
}

/** The body of an answer that must be a success. */
export async function ok(sending) {
  const { status, text, body } = await sending;
  expect(status, text).to.equal(200);
  return body;
}

export function add(visitor, productId, quantity) {
  return visitor.post('/api/cart', { productId, quantity });
}

let customers = 0;

/** A visitor who has registered, and is logged in. */
export async function customer(shop) {
  const visitor = Object.assign(shop.visitor(), { name: `customer ${++customers}` });
  await ok(visitor.post('/api/register', { name: visitor.name, password: PASSWORD }));
  return visitor;
}

/** A cart's contents, as in `{ sencha: 2 }`. */
export async function cartOf(visitor) {
  const { lines } = await ok(visitor.get('/api/cart'));
  return Object.fromEntries(lines.map(({ productId, quantity }) => [productId, quantity]));
}

/** How often each status occurs among the answers. */
export async function statuses(sendings) {
  const counts = {};
  for (const { status } of await Promise.all(sendings)) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}
