import { Connection, expectReply, requestText } from './connection.js';

/** One connection's worth of load. Every reply is checked. */
export interface Visitor {
  readonly connection: Connection;
  visit(): Promise<void>;
}

/** Asks for the controller's answer, which must carry this visitor's own name. */
export async function customer(port: number, index: number): Promise<Visitor> {
  const connection = await Connection.open(port);
  const request = requestText('GET', '/order', { 'x-user': `user-${index}` });
  const expected = JSON.stringify({ user: `user-${index}`, price: 3 });
  return { connection, visit: async () => expectReply(await connection.send(request), 200, expected) };
}

export interface Shopper extends Visitor {
  read(): Promise<void>;
  browse(): Promise<void>;
}

/** Has a session of its own and adds to its cart, whose count must rise by one each time. */
export async function shopper(port: number): Promise<Shopper> {
  const connection = await Connection.open(port);
  let quantity = 1;
  const first = await connection.send(requestText('POST', '/cart', {}));
  expectReply(first, 200, '{"quantity":1}');
  const cookie = /\r\nset-cookie: ([^;]+)/i.exec(first.head)?.[1];
  if (cookie === undefined) throw new Error('The first write to a cart set no cookie.');

  const write = requestText('POST', '/cart', { cookie });
  const ask = async (request: string, body: string): Promise<void> =>
    expectReply(await connection.send(request), 200, body);
  return {
    connection,
    visit: () => ask(write, `{"quantity":${++quantity}}`),
    read: () => ask(requestText('GET', '/cart', { cookie }), `{"quantity":${quantity}}`),
    browse: () => ask(requestText('GET', '/price', { cookie }), '{"price":3}'),
  };
}
