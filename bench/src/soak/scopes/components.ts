// The soak's app. Its components note in a ledger everything that must add up at the end.
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Key, provider, scoped, transient } from '@picoweb/core';
import { type WebappComposer, currentScope } from '@picoweb/core/web';
import type { Incoming } from '../../app/shop.js';

export const ledger = {
  built: 0,
  disposed: 0,
  /** Disposed twice, or found disposed by a handler that was still running. */
  misdisposed: 0,
  strangers: 0,
  aborted: 0,
  committed: 0,
  rolledBack: 0,
};

class Counted {
  disposed = false;
  /** Gives a leak of a few hundred requests a weight that shows in the heap. */
  readonly ballast = new Array<number>(256).fill(0);

  constructor() {
    ledger.built++;
  }

  dispose(): void {
    if (this.disposed) ledger.misdisposed++;
    else ledger.disposed++;
    this.disposed = true;
  }
}

class Ticket extends Counted {
  readonly id: unknown;

  constructor(request: Incoming) {
    super();
    this.id = request.headers['x-id'];
  }
}

/** Made by an async factory, and so a graph that has it is built across turns of the event loop. */
class Channel extends Counted {
  constructor(readonly ticket: Ticket) {
    super();
  }
}

class Note extends Counted {}

class Transaction extends Counted {
  async stop(): Promise<void> {
    await nextTurn();
    ledger.committed++;
  }

  fail(): void {
    ledger.rolledBack++;
  }
}

/** A singleton that reaches into whichever request is current. */
class Witness {
  constructor(
    readonly provide: () => Ticket,
    readonly standIn: Ticket,
  ) {}
}

export class Desk extends Counted {
  constructor(
    readonly ticket: Ticket,
    readonly transaction: Transaction,
    readonly note: Note,
    readonly witness: Witness,
  ) {
    super();
  }

  /** Does what the request's `x-fate` header says. */
  handle(request: Incoming, response: ServerResponse): Promise<{ id: unknown }> {
    this.#inspect(request);
    if (request.headers['x-fate'] === 'throw') throw new Error(`planned ${String(this.ticket.id)}`);
    return this.#carryOn(request, response);
  }

  async #carryOn(request: Incoming, response: ServerResponse): Promise<{ id: unknown }> {
    const fate = request.headers['x-fate'];
    const scope = currentScope();
    if (fate === 'abort') {
      // The interim reply tells the client that the handler is running, and that now is the time to leave.
      response.writeProcessing();
      if (!scope.signal.aborted) await once(scope.signal, 'abort');
      ledger.aborted++;
    }
    const channel = await scope.resolve(Channel);
    await nextTurn();
    this.#inspect(request, channel);
    if (fate === 'reject') throw new Error(`planned ${String(this.ticket.id)}`);
    return { id: channel.ticket.id };
  }

  #inspect(request: Incoming, channel?: Channel): void {
    const { ticket, transaction, note, witness } = this;
    const seen = [ticket, witness.provide(), witness.standIn, currentScope().getComponent(Ticket)];
    if (channel !== undefined) seen.push(channel.ticket);
    if (seen.some(({ id }) => id !== request.headers['x-id'])) ledger.strangers++;
    if ([this, ticket, transaction, note, channel].some((component) => component?.disposed))
      ledger.misdisposed++;
  }
}

export function soakComposer(request: Key<Incoming>): WebappComposer {
  return {
    composeApplication(c) {
      c.addComponent(Witness, [provider(Ticket), scoped(Ticket)]);
    },
    composeRequest(c) {
      c.addComponent(Ticket, [request]);
      c.addFactory(Channel, [Ticket], (ticket) => nextTurn(new Channel(ticket)));
      c.addComponent(Transaction);
      c.as(transient).addComponent(Note);
      c.addComponent(Desk, [Ticket, Transaction, Note, Witness]);
    },
  };
}
