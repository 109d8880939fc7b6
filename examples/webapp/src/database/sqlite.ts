import { type Dialect, SqliteDialect, SqliteDriver } from 'kysely';
import Sqlite from 'libsql';

/** Sends BEGIN and COMMIT with `exec`. In libsql a prepared one that fails stays unfinished, and keeps the file locked. */
class LibsqlDriver extends SqliteDriver {
  constructor(private readonly database: Sqlite.Database) {
    super({ database });
  }

  /** After a plain BEGIN, a transaction that has read fails at its first write if another process is writing. */
  override beginTransaction(): Promise<void> {
    return this.exec('BEGIN IMMEDIATE');
  }

  override commitTransaction(): Promise<void> {
    return this.exec('COMMIT');
  }

  private exec(statement: string): Promise<void> {
    return Promise.resolve().then(() => void this.database.exec(statement));
  }
}

/** One connection to a SQLite file. While a transaction has it, Kysely makes all other queries wait. */
export function sqliteDialect(file: string): Dialect {
  // The timeout is how long to wait while another process writes.
  const database = new Sqlite(file, { timeout: 5000 });
  database.exec('PRAGMA foreign_keys = ON');
  return Object.assign(new SqliteDialect({ database }), { createDriver: () => new LibsqlDriver(database) });
}
