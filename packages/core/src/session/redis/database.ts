import type { DeadlineList, LastState, LockRequest } from '../coordinator.js';
import { CLAIM_LIFE, Leases, type RenewedLease } from '../leases.js';
import { type Connection, keysBeside } from './client.js';
import * as scripts from './scripts.js';

/** The locks and deadlines in one Redis database. */
export class RedisDatabase implements DeadlineList {
  readonly leases: Leases;

  constructor(
    readonly connection: Connection,
    readonly prefix: string,
    private readonly lease: number,
  ) {
    const renew = async (key: string, token: string): Promise<boolean> =>
      Number(await scripts.renew(connection, [key], token, String(lease))) === 1;
    this.leases = new Leases(
      { renew, unlock: (key, token) => scripts.unlock(connection, [key], token) },
      lease,
    );
  }

  /** Takes a lock. Its answer is the text under `recordKey`, whose slot the lock then shares on a cluster. */
  lock(
    name: string,
    request: LockRequest,
    recordKey?: string,
  ): Promise<{ lease: RenewedLease; answer: string } | undefined> {
    const { connection, prefix } = this;
    const keys = keysBeside(connection, recordKey ?? name, [
      `${prefix}lock:${name}`,
      `${prefix}next:${name}`,
    ]);
    if (recordKey !== undefined) keys.push(recordKey);
    const rest = [String(this.lease), String(CLAIM_LIFE), request.force ? '1' : ''];
    return this.leases.acquire(keys[0]!, request, (token) =>
      scripts.acquire(connection, keys, token, ...rest).then(textOf),
    );
  }

  /** The sorted set of deadlines, and the hash of last states. */
  deadlineKeys(index: string): [string, string] {
    const keys = [`${this.prefix}deadlines:${index}`, `${this.prefix}last-states:${index}`];
    return keysBeside(this.connection, keys[0]!, keys) as [string, string];
  }

  async setDeadline(index: string, sessionId: string, time: number | undefined): Promise<void> {
    if (time === undefined) return void (await this.take(index, sessionId));
    const [key] = this.deadlineKeys(index);
    await this.connection.send(key, ['zadd', key, String(time), sessionId]);
  }

  async due(index: string, time: number, limit: number): Promise<string[]> {
    const [key] = this.deadlineKeys(index);
    const range = ['-inf', String(time), 'LIMIT', '0', String(limit)];
    return ((await this.connection.send(key, ['zrangebyscore', key, ...range])) as unknown[]).map(String);
  }

  async keep({ index, sessionId, deadline, state }: LastState): Promise<void> {
    await scripts.keep(this.connection, this.deadlineKeys(index), sessionId, String(deadline), state);
  }

  take(index: string, sessionId: string): Promise<string | undefined> {
    return scripts.take(this.connection, this.deadlineKeys(index), sessionId).then(textOf);
  }
}

/** A client may be set to give buffers for strings. */
export function textOf(reply: unknown): string | undefined {
  return (reply as string | Buffer | null | undefined)?.toString();
}
