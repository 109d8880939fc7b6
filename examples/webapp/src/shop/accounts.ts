import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { sql } from 'kysely';
import type { Queries } from '../database/database.js';
import { Refusal } from './refusal.js';

export interface User {
  id: number;
  name: string;
}

function hash(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize(), salt, 32, { N: 2 ** 14, r: 8, p: 5 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** Application scope: users and their passwords. */
export class Accounts {
  constructor(private readonly db: Queries) {}

  async register(name: string, password: string): Promise<User> {
    const salt = randomBytes(16).toString('hex');
    const key = await hash(password, salt);
    const user = await this.db
      .insertInto('users')
      .values({ name, password_hash: `${salt}:${key.toString('hex')}` })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    if (!user) throw new Refusal(409, 'That name is taken.');
    return { id: user.id, name };
  }

  async authenticate(name: string, password: string): Promise<User> {
    const user = await this.db
      .selectFrom('users')
      .selectAll()
      .where(sql<boolean>`lower(name) = lower(${name})`)
      .executeTakeFirst();
    // An unknown name is hashed too, so that it takes as long as a wrong password.
    const [salt = '', expected = ''] = user?.password_hash.split(':') ?? [];
    const key = await hash(password, salt);
    if (!user || !timingSafeEqual(key, Buffer.from(expected, 'hex')))
      throw new Refusal(401, 'The name or the password is wrong.');
    return { id: user.id, name: user.name };
  }
}
