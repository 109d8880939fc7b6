// The app of the soak of sessions and transactions.
import { once } from 'node:events';
import { openSync, writeSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type WebappComposer, currentScope } from '@picoweb/core/web';
import type { Knex } from 'knex';
import type { Incoming } from '../../app/shop.js';
import { TX } from '../../http/sales.js';
import { CLIENTS } from './plan.js';

/** Does what the request's `x-fate` header says. */
async function meetFate({ headers }: Incoming, response: ServerResponse): Promise<void> {
  if (headers['x-fate'] === 'abort') {
    const { signal } = currentScope();
    // The interim reply tells the client that the work is done, and that now is the time to leave.
    response.writeProcessing();
    if (!signal.aborted) await once(signal, 'abort');
  }
  await nextTurn();
  if (headers['x-fate'] === 'throw') throw new Error(`planned ${String(headers['x-id'])}`);
}

/** For each client, the sum of the ids of its writes. It does not grow, and yet it shows which writes are in it. */
export class Tally {
  readonly sums = new Array<number>(CLIENTS).fill(0);

  /** Gives the client's sum before this write. */
  add({ headers }: Incoming): number {
    const client = Number(headers['x-client']);
    const before = this.sums[client]!;
    this.sums[client] = before + Number(headers['x-id']);
    return before;
  }

  async write(request: Incoming, response: ServerResponse): Promise<{ before: number }> {
    const before = this.add(request);
    await meetFate(request, response);
    return { before };
  }

  read(): number[] {
    return this.sums;
  }
}

/** A file with a line for each `afterCommit` call. It is written at once, so that a killed process takes none along. */
class Receipts {
  readonly #file: number;

  constructor(path: string) {
    this.#file = openSync(path, 'a');
  }

  note(id: number): void {
    writeSync(this.#file, `${id}\n`);
  }
}

export class Till {
  constructor(
    private readonly tally: Tally,
    private readonly tx: Knex.Transaction,
    private readonly receipts: Receipts,
  ) {}

  async order(request: Incoming, response: ServerResponse): Promise<{ before: number }> {
    const id = Number(request.headers['x-id']);
    const before = this.tally.add(request);
    currentScope().afterCommit(() => this.receipts.note(id));
    // The table's key is checked at commit, so a second row with the id fails only then.
    await this.tx('sales').insert(request.headers['x-fate'] === 'refuse' ? [{ id }, { id }] : { id });
    await meetFate(request, response);
    return { before };
  }
}

export function tillComposer(db: Knex, receiptsPath: string): WebappComposer {
  return {
    composeApplication: (c) => void c.addInstance(Receipts, new Receipts(receiptsPath)),
    composeSession: (c) => void c.addComponent(Tally),
    composeRequest(c) {
      c.addTransaction(TX, [], (use) => db.transaction(use));
      c.addComponent(Till, [Tally, TX, Receipts]);
    },
  };
}
