import { once } from 'node:events';
import { type Socket, connect } from 'node:net';

export interface Reply {
  readonly status: number;
  readonly head: string;
  readonly body: string;
}

const SILENCE_LIMIT = 60_000;
const CONTENT_LENGTH = /\r\ncontent-length: (\d+)/i;
const readBuffer = Buffer.allocUnsafe(64 * 1024);

export function requestText(
  method: string,
  path: string,
  headers: Record<string, string>,
  body = '',
): string {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  const length = method === 'GET' ? '' : `content-length: ${body.length}\r\n`;
  return `${method} ${path} HTTP/1.1\r\nhost: localhost\r\n${lines.join('')}${length}\r\n${body}`;
}

/**
 * A keep-alive connection to a loopback port, with one request in flight. A general client would cost about as much
 * as the server that shares the cores with it, so this one reads only replies that state their length.
 */
export class Connection {
  readonly #socket: Socket;
  #received = '';
  #waiter: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;

  private constructor(port: number) {
    const callback = (length: number): boolean => {
      this.#read(readBuffer.toString('latin1', 0, length));
      return true;
    };
    this.#socket = connect({
      host: '127.0.0.1',
      port,
      noDelay: true,
      onread: { buffer: readBuffer, callback },
    });
    this.#socket.on('error', (error) => this.#waiter?.reject(error));
    this.#socket.on('close', () => this.#waiter?.reject(new Error('The server closed the connection.')));
    this.#socket.setTimeout(SILENCE_LIMIT, () =>
      this.#waiter?.reject(new Error('The server gave no reply.')),
    );
  }

  static async open(port: number): Promise<Connection> {
    const connection = new Connection(port);
    await once(connection.#socket, 'connect');
    return connection;
  }

  /** Gives the next reply, which may be an interim one. */
  send(request: string): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.#socket.destroyed) return reject(new Error('The connection has closed.'));
      this.#waiter = { resolve, reject };
      this.#socket.write(request, 'latin1');
    });
  }

  close(how: 'politely' | 'by reset' = 'politely'): void {
    if (how === 'by reset') this.#socket.resetAndDestroy();
    else this.#socket.destroy();
  }

  #read(text: string): void {
    const received = (this.#received += text);
    const headEnd = received.indexOf('\r\n\r\n');
    if (headEnd < 0) return;
    const head = received.slice(0, headEnd);
    const status = Number(head.slice(9, 12));
    const length = status < 200 ? 0 : Number(CONTENT_LENGTH.exec(head)?.[1]);
    if (Number.isNaN(length)) return this.#waiter?.reject(new Error(`A reply has no length:\n${head}`));
    const end = headEnd + 4 + length;
    if (received.length < end) return;
    const waiter = this.#waiter;
    this.#waiter = undefined;
    this.#received = received.slice(end);
    waiter?.resolve({ status, head, body: received.slice(headEnd + 4, end) });
  }
}

export function expectReply(reply: Reply, status: number, body: string): void {
  if (reply.status === status && reply.body === body) return;
  throw new Error(`Expected ${status} ${body}, but the server answered ${reply.status} ${reply.body}`);
}

/** The cookie that a reply sets, as a request sends it back. */
export function cookieOf(reply: Reply): string {
  const cookie = /\r\nset-cookie: ([^;]+)/i.exec(reply.head)?.[1];
  if (cookie === undefined) throw new Error(`The first write to a session set no cookie:\n${reply.head}`);
  return cookie;
}
