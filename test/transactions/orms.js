// Each library, set up as its users set it up. Their modules are large, so they load when a test needs them.
import pg from 'pg';
import { project } from './project.js';

/** Without these listeners node-postgres ends the process when a connection is lost. */
export function newPool(url, max) {
  return new pg.Pool({ connectionString: url, max })
    .on('error', () => {})
    .on('connect', (client) => client.on('error', () => {}));
}

/**
 * `connect(url, max)` gives, for a pool of `max` connections:
 * - db: what the library's registration depends on.
 * - insert(tx, name): adds a row to `items` in the library's own way.
 * - query(tx, text): runs SQL, and gives the rows.
 * - close()
 */
export const NODE_POSTGRES = {
  name: 'node-postgres',
  line: 'pg',
  connect(url, max) {
    const db = newPool(url, max);
    return {
      db,
      insert: (tx, name) => tx.query('INSERT INTO items (name) VALUES ($1)', [name]),
      query: async (tx, text) => (await tx.query(text)).rows,
      close: () => db.end(),
    };
  },
};

export const KNEX = {
  name: 'Knex',
  line: 'knex',
  async connect(url, max) {
    const { default: knex } = await import('knex');
    const db = knex({ client: 'pg', connection: url, pool: { min: 0, max }, log: { warn() {} } });
    return {
      db,
      insert: (tx, name) => tx('items').insert({ name }),
      query: async (tx, text) => (await tx.raw(text)).rows,
      close: () => db.destroy(),
    };
  },
};

export const KYSELY = {
  name: 'Kysely',
  line: 'kysely',
  async connect(url, max) {
    const { Kysely, PostgresDialect, sql } = await import('kysely');
    const pool = newPool(url, max);
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    return {
      db,
      pool,
      insert: (tx, name) => tx.insertInto('items').values({ name }).execute(),
      query: async (tx, text) => (await sql.raw(text).execute(tx)).rows,
      close: () => pool.end(),
    };
  },
};

export const DRIZZLE = {
  name: 'Drizzle',
  line: 'drizzle',
  async connect(url, max) {
    const { drizzle } = await import('drizzle-orm/node-postgres');
    const { pgTable, text } = await import('drizzle-orm/pg-core');
    const items = pgTable('items', { name: text() });
    const db = drizzle(newPool(url, max));
    return {
      db,
      insert: (tx, name) => tx.insert(items).values({ name }),
      query: async (tx, text) => (await tx.execute(text)).rows,
      close: () => db.$client.end(),
    };
  },
};

export const SEQUELIZE = {
  name: 'Sequelize',
  line: 'sequelize',
  async connect(url, max) {
    const { DataTypes, Sequelize } = await import('sequelize');
    const db = new Sequelize(url, { logging: false, pool: { max } });
    const Item = db.define('item', { name: DataTypes.TEXT }, { timestamps: false });
    // Sequelize prints a line for each refused commit, whatever `logging` says.
    const { warn } = console;
    console.warn = (text, ...rest) => /We are killing its connection/.test(text) || warn(text, ...rest);
    return {
      db,
      insert: (transaction, name) => Item.create({ name }, { transaction }),
      query: async (transaction, text) => (await db.query(text, { transaction }))[0],
      close: () => db.close().finally(() => (console.warn = warn)),
    };
  },
};

export const TYPEORM = {
  name: 'TypeORM',
  line: 'typeorm',
  async connect(url, poolSize) {
    const { DataSource, EntitySchema } = await import('typeorm');
    const columns = { id: { type: 'int', primary: true, generated: true }, name: { type: 'text' } };
    const Item = new EntitySchema({ name: 'Item', tableName: 'items', columns });
    const db = await new DataSource({ type: 'postgres', url, poolSize, entities: [Item] }).initialize();
    return {
      db,
      insert: (tx, name) => tx.getRepository(Item).save({ name }),
      query: (tx, text) => tx.query(text),
      close: () => db.destroy(),
    };
  },
};

export const MIKRO_ORM = {
  name: 'MikroORM',
  line: 'mikroorm',
  async connect(clientUrl, max) {
    const { EntitySchema, MikroORM } = await import('@mikro-orm/postgresql');
    const properties = { id: { type: 'number', primary: true }, name: { type: 'string' } };
    const Item = new EntitySchema({ name: 'Item', tableName: 'items', properties });
    const orm = await MikroORM.init({
      clientUrl,
      entities: [Item],
      pool: { min: 0, max },
      driverOptions: { log: { warn() {} } },
    });
    return {
      db: orm.em,
      insert: (tx, name) => tx.persist(tx.create(Item, { name })).flush(),
      query: (tx, text) => tx.execute(text),
      close: () => orm.close(),
    };
  },
};

export const PRISMA = {
  name: 'Prisma',
  line: 'prisma',
  async connect(connectionString, max) {
    const [{ PrismaPg }, { PrismaClient }] = await Promise.all([import('@prisma/adapter-pg'), project()]);
    const db = new PrismaClient({
      adapter: new PrismaPg({ connectionString, max }),
      // By default Prisma waits 2 s for a connection, and ends a transaction after 5 s. A busy machine needs more.
      transactionOptions: { maxWait: 60_000, timeout: 60_000 },
    });
    return {
      db,
      insert: (tx, name) => tx.item.create({ data: { name } }),
      query: (tx, text) => tx.$queryRawUnsafe(text),
      close: () => db.$disconnect(),
    };
  },
};

export const ORMS = [NODE_POSTGRES, KNEX, KYSELY, DRIZZLE, SEQUELIZE, TYPEORM, MIKRO_ORM, PRISMA];
