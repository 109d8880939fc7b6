import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { context } from '../scope/context.js';
import type { Scope } from '../scope/scope.js';
import { dropOutput } from './answer-reset.js';
import { hasSentHeaders } from './look-sent.js';

type Method = (...args: unknown[]) => unknown;

/**
 * An error's answer, given while the refused answer's writer is still at work on the same response.
 * They are told apart by their async context. To that writer the response goes on looking sent, and its output is dropped.
 */
export class Replacement {
  private readonly inside = new AsyncLocalStorage<true>();
  private readonly response: ServerResponse;
  private readonly scopes: readonly Scope[];
  /** Whether code that has lost the context set a header in this tick. The refused writer would not: it has sent its own. */
  private settingHeaders = false;

  constructor({
    rawResponse,
    scopes,
  }: {
    readonly rawResponse: ServerResponse;
    readonly scopes: readonly Scope[];
  }) {
    const response = (this.response = rawResponse);
    this.scopes = scopes;
    this.guardHead();
    for (const name of ['write', 'end', 'flushHeaders']) this.around(name, this.output.bind(this, name));
    // compression would move the listener to the replacement's own stream.
    this.around('on', (on, args) =>
      args[0] === 'drain' && this.isRefusedWriter
        ? response.addListener('drain', args[1] as Method)
        : on(...args),
    );
    // On Node 20 every storage that is in use slows each promise in the process.
    response.once('close', () => this.inside.disable());
    this.drainSoon();
  }

  run(answer: () => void): void {
    this.inside.run(true, answer);
  }

  /** A further error handler begins. The one before it may have lost the context. */
  enter(): void {
    if (!this.response.writableEnded) this.inside.enterWith(true);
  }

  private get isRefusedWriter(): boolean {
    return this.inside.getStore() === undefined && this.scopes.includes(context.getStore()!);
  }

  private around(name: string, call: (original: Method, args: unknown[]) => unknown): void {
    const original = (Reflect.get(this.response, name) as Method).bind(this.response);
    Reflect.set(this.response, name, (...args: unknown[]) => call(original, args));
  }

  private guardHead(): void {
    const { response } = this;
    let { statusCode } = response;
    Object.defineProperties(response, {
      headersSent: { configurable: true, get: () => this.isRefusedWriter || hasSentHeaders(response) },
      statusCode: {
        configurable: true,
        get: () => statusCode,
        set: (code: number) => {
          if (this.isRefusedWriter) return;
          statusCode = code;
          // HTTP/2 keeps the status behind an accessor of its class.
          Reflect.getOwnPropertyDescriptor(Reflect.getPrototypeOf(response)!, 'statusCode')?.set?.call(
            response,
            code,
          );
        },
      },
    });
    this.around('setHeader', (setHeader, args) => {
      if (this.isRefusedWriter) return response;
      this.settingHeaders = true;
      process.nextTick(() => (this.settingHeaders = false));
      return setHeader(...args);
    });
  }

  private output(name: string, original: Method, args: unknown[]): unknown {
    const { response } = this;
    const lostContext = this.settingHeaders && !this.isRefusedWriter && !response.writableEnded;
    if (this.inside.getStore() ?? lostContext) return original(...args);
    dropOutput(args);
    this.drainSoon();
    return name === 'write' ? false : response;
  }

  /** Lets a writer that waits for `drain` run to its end, while its scope lasts. `pipeline` waits so after `end` too. */
  private drainSoon(): void {
    if (!this.scopes[0]!.ended) setImmediate(() => this.response.emit('drain'));
  }
}
