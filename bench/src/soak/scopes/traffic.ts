import { Connection, expectReply, requestText } from '../../http/connection.js';

const CONNECTIONS = 32;

export interface Sent {
  requests: number;
  aborted: number;
  thrown: number;
  /** Replies that were not this request's own. */
  wrong: number;
}

/** Of every ten requests, one is aborted and one throws. Each fate meets each route, method and variant in turn. */
function planOf(id: number): { fate: string; variant: boolean; text: string } {
  const decade = Math.floor(id / 10);
  const variant = (decade & 1) === 1;
  const path = decade & 2 ? '/plain' : '/injected';
  const fate = id % 10 === 3 ? 'abort' : id % 10 === 7 ? (variant ? 'throw' : 'reject') : 'answer';
  const headers = { 'x-id': String(id), 'x-fate': fate };
  const text =
    decade & 4
      ? requestText('POST', path, { ...headers, 'content-type': 'application/json' }, `{"id":${id}}`)
      : requestText('GET', path, headers);
  return { fate, variant, text };
}

/** Sends `count` more requests, and adds them to `sent`. */
export async function sendTraffic(port: number, count: number, sent: Sent): Promise<void> {
  const last = sent.requests + count;

  async function client(): Promise<void> {
    let connection = await Connection.open(port);
    while (sent.requests < last) {
      const id = sent.requests++;
      const { fate, variant, text } = planOf(id);
      const reply = await connection.send(text);
      try {
        if (fate === 'abort') expectReply(reply, 102, '');
        else if (fate === 'answer') expectReply(reply, 200, `{"id":"${id}"}`);
        else expectReply(reply, 500, `{"error":"planned ${id}"}`);
      } catch (error) {
        if (++sent.wrong <= 3) console.error(String(error));
      }
      if (fate === 'abort') {
        sent.aborted++;
        connection.close(variant ? 'by reset' : 'politely');
        connection = await Connection.open(port);
      } else if (fate !== 'answer') {
        sent.thrown++;
      }
    }
    connection.close();
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, client));
}
