import http from 'node:http';

/** A client that keeps its cookie. `send` gives the answer, and has `abort()` and `started`, for its headers. */
export class Visitor {
  constructor(url, cookie) {
    this.url = url;
    this.cookie = cookie;
  }

  /** Another client with the cookie as it is now, perhaps for another server. */
  twin(url = this.url) {
    return new Visitor(url, this.cookie);
  }

  get(path, headers) {
    return this.send('GET', path, undefined, headers);
  }

  post(path, body = {}, headers) {
    return this.send('POST', path, body, headers);
  }

  send(method, path, body, headers = {}) {
    const request = http.request(this.url + path, {
      method,
      agent: false,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(this.cookie && { cookie: this.cookie }),
        ...headers,
      },
    });
    const started = new Promise((resolve, reject) => request.on('response', resolve).on('error', reject));
    const answer = started.then(async (response) => {
      const setCookie = response.headers['set-cookie']?.at(-1);
      if (setCookie) this.cookie = setCookie.split(';')[0];
      const text = Buffer.concat(await response.toArray()).toString();
      const isJson = text !== '' && response.headers['content-type']?.includes('json');
      return {
        status: response.statusCode,
        headers: response.headers,
        text,
        body: isJson ? JSON.parse(text) : text,
      };
    });
    request.end(typeof body === 'object' ? JSON.stringify(body) : body);
    const abort = () => {
      answer.catch(() => {});
      request.destroy();
    };
    return Object.assign(answer, { started, abort });
  }
}
