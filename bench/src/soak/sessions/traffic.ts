// The clients. Each sends one request at a time to either process, and notes in the ledger what must come of it.
import { Connection, type Reply, cookieOf, expectReply, requestText } from '../../http/connection.js';
import { Ledger, type Outcome } from './ledger.js';
import { CLIENTS, type Plan, SESSIONS, planOf } from './plan.js';

const UNIQUE_VIOLATION = '23505';

export interface Destination {
  readonly port: number;
  /** `doomed` from its last audit on: what it has not answered may die with it. */
  state: 'serving' | 'doomed' | 'killed';
  /** For each client. */
  readonly connections: (Connection | undefined)[];
}

export type Pair = readonly [Destination, Destination];

export class Traffic {
  readonly ledger = new Ledger();
  readonly counts = { requests: 0, abort: 0, throw: 0, refuse: 0, wrong: 0, cutOff: 0, abortsBeforeKill: 0 };
  readonly #cookies: string[] = [];
  /** For each client, the session of its last write that was answered, and the process that answered. */
  readonly #lastWrites: (Pick<Plan, 'session' | 'process'> | undefined)[] = [];

  async createSessions({ port }: Destination): Promise<void> {
    const connection = await Connection.open(port);
    while (this.#cookies.length < SESSIONS) {
      const reply = await connection.send(requestText('POST', '/write', { 'x-id': '0', 'x-client': '0' }));
      expectReply(reply, 200, '{"before":0}');
      this.#cookies.push(cookieOf(reply));
    }
    connection.close();
  }

  /** Sends `count` more requests. `onSent` hears of each as soon as it has left. */
  async send(pair: Pair, count: number, onSent?: (to: Destination) => void): Promise<void> {
    const last = this.counts.requests + count;
    const clients = Array.from({ length: CLIENTS }, async (_, client) => {
      while (this.counts.requests < last) {
        const plan = this.#planFor(client, ++this.counts.requests);
        const to = pair[plan.process].state === 'killed' ? pair[0] : pair[plan.process];
        const doomed = to.state === 'doomed';
        const reply = await this.#exchange(to, client, plan, onSent);
        this.#account(client, plan, reply, doomed);
      }
    });
    await Promise.all(clients);
  }

  /** Holds every sum of every session against the ledger. */
  async readEverySession({ port }: Destination): Promise<void> {
    const connection = await Connection.open(port);
    for (const [session, cookie] of this.#cookies.entries()) {
      const { status, body } = await connection.send(requestText('GET', '/read', { cookie }));
      if (status !== 200) throw new Error(`Reading a session gave ${status} ${body}`);
      (JSON.parse(body) as number[]).forEach((sum, client) => this.ledger.observe(session, client, sum));
    }
    connection.close();
  }

  /**
   * A read takes no lock, so it could overtake the commit of an aborted write. It follows an answered write instead,
   * and asks the other process for it.
   */
  #planFor(client: number, id: number): Plan {
    const plan = planOf(id);
    if (plan.route !== 'read') return plan;
    const written = this.#lastWrites[client];
    if (written === undefined) return { ...plan, route: 'write' };
    return { ...plan, session: written.session, process: written.process === 0 ? 1 : 0 };
  }

  /** Gives no reply if the process was killed first. */
  async #exchange(
    to: Destination,
    client: number,
    plan: Plan,
    onSent?: (to: Destination) => void,
  ): Promise<Reply | undefined> {
    const { id, route, fate, session } = plan;
    const headers = {
      cookie: this.#cookies[session]!,
      'x-id': String(id),
      'x-client': String(client),
      'x-fate': fate,
    };
    try {
      const connection = (to.connections[client] ??= await Connection.open(to.port));
      const replying = connection.send(requestText(route === 'read' ? 'GET' : 'POST', `/${route}`, headers));
      onSent?.(to);
      const reply = await replying;
      if (fate === 'abort') {
        connection.close(plan.leaving);
        to.connections[client] = undefined;
      }
      return reply;
    } catch (error) {
      if (to.state !== 'killed') throw error;
      return undefined;
    }
  }

  #account(client: number, plan: Plan, reply: Reply | undefined, doomed: boolean): void {
    const { route, fate } = plan;
    const replied = reply !== undefined && this.#check(client, plan, reply);
    if (reply === undefined) this.counts.cutOff++;
    else if (fate !== 'answer') this.counts[fate]++;
    if (route === 'read') return;

    const abortInDoubt = replied && fate === 'abort' && doomed;
    if (abortInDoubt) this.counts.abortsBeforeKill++;
    const unlessInDoubt: Outcome = replied && !abortInDoubt ? 'kept' : 'unknown';
    // A throw rolls the transaction back and keeps the session's change. A refused commit drops both.
    this.ledger.noteWrite(plan, client, fate === 'refuse' ? 'dropped' : unlessInDoubt);
    if (route === 'order')
      this.ledger.noteOrder(plan, fate === 'throw' || fate === 'refuse' ? 'dropped' : unlessInDoubt, doomed);
    this.#lastWrites[client] = replied && fate === 'answer' ? plan : undefined;
  }

  /** Whether it is the reply that was planned. */
  #check(client: number, { id, route, fate, session }: Plan, reply: Reply): boolean {
    try {
      if (fate === 'abort') expectReply(reply, 102, '');
      else if (fate === 'throw') expectReply(reply, 500, `{"error":"planned ${id}"}`);
      else if (fate === 'refuse') expectReply(reply, 500, `{"error":"${UNIQUE_VIOLATION}"}`);
      else if (reply.status !== 200)
        throw new Error(`Expected 200, but the server answered ${reply.status} ${reply.body}`);
      else if (route === 'read')
        this.ledger.observe(session, client, (JSON.parse(reply.body) as number[])[client]!);
      else this.ledger.observe(session, client, (JSON.parse(reply.body) as { before: number }).before);
      return true;
    } catch (error) {
      if (++this.counts.wrong <= 3) console.error(`Request ${id}, ${route}: ${String(error)}`);
      return false;
    }
  }
}
