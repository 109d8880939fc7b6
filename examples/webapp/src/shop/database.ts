import Sqlite from 'libsql';

type Value = string | number;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS products (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, description TEXT NOT NULL, color TEXT NOT NULL,
    cents INTEGER NOT NULL, stock INTEGER NOT NULL CHECK (stock >= 0)
  );
  CREATE TABLE IF NOT EXISTS users (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE COLLATE NOCASE, password_hash TEXT NOT NULL
  );
  CREATE TABLE IF NOT EXISTS orders (
    id INTEGER PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users, placed_at TEXT NOT NULL,
    cart_version TEXT NOT NULL, UNIQUE (user_id, cart_version)
  );
  CREATE TABLE IF NOT EXISTS order_lines (
    order_id INTEGER NOT NULL REFERENCES orders, product_id TEXT NOT NULL REFERENCES products,
    name TEXT NOT NULL, cents INTEGER NOT NULL, quantity INTEGER NOT NULL, PRIMARY KEY (order_id, product_id)
  );
  CREATE TABLE IF NOT EXISTS secrets (name TEXT PRIMARY KEY, value TEXT NOT NULL);

  INSERT OR IGNORE INTO products VALUES
    ('sencha',    'Sencha',    'A green tea, grassy and sweet.',         '#8aa650',  850, 40),
    ('assam',     'Assam',     'Strong and malty. Takes milk well.',     '#9a4a24',  690, 60),
    ('oolong',    'Oolong',    'Lightly roasted, with a floral finish.', '#d19a3c', 1200, 25),
    ('hibiscus',  'Hibiscus',  'Tart and bright, hot or over ice.',      '#b23355',  540, 50),
    ('chamomile', 'Chamomile', 'Whole flowers, for the evening.',        '#e0bd4a',  480, 30),
    ('puerh',     'Pu-erh',    'Aged twelve years. A small batch.',      '#56382c', 2900,  5);
`;

/** One SQLite connection. The container calls `start` and `dispose`. */
export class Database {
  private readonly connection: Sqlite.Database;

  constructor(file: string) {
    // The timeout is how long to wait while another process writes.
    this.connection = new Sqlite(file, { timeout: 5000 });
  }

  start(): void {
    this.connection.exec('PRAGMA foreign_keys = ON');
    this.transaction(() => this.connection.exec(SCHEMA));
  }

  query<Row>(sql: string, ...values: Value[]): Row[] {
    return this.connection.prepare(sql).all(values) as Row[];
  }

  run(sql: string, ...values: Value[]): Sqlite.RunResult {
    return this.connection.prepare(sql).run(values);
  }

  /**
   * Commits if `work` returns and rolls back if it throws. `work` must be synchronous: that is what keeps
   * other requests out of this connection's transaction. `immediate` keeps other processes out.
   */
  transaction<T>(work: () => T): T {
    return this.connection.transaction(work).immediate();
  }

  dispose(): void {
    this.connection.close();
  }
}
