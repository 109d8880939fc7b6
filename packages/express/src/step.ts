import { Exchange, asError, peek } from '@picoweb/core/host';
import type { NextFunction, Request } from 'express';

/** One call of a middleware or handler: it runs in the request's scope, keeps that open, and fails it by an error. */
export class Step {
  /** Whether no answer is to come once the handler's promise has fulfilled. */
  final = false;
  readonly #exchange: Exchange | undefined;
  readonly #number: number;
  #passedOn = false;

  constructor(
    private readonly req: Request,
    private readonly onward: NextFunction,
  ) {
    this.#exchange = Exchange.of(req);
    this.#number = this.#exchange?.beginStep() ?? 0;
  }

  /** The `next` that the handler gets. It may be called from another request's context. */
  readonly next: NextFunction = (signal?: unknown) => {
    const exchange = this.#exchange;
    this.#passedOn = true;
    exchange?.endStep(this.#number, 'host');
    const goOn = (): void => Exchange.run(this.req, () => this.onward(signal));
    if (!isError(signal)) return goOn();
    exchange?.fail(signal);
    // Express cuts the connection on an error after an answer, so an answer that the session held back goes first.
    if (exchange?.deliveringLate) exchange.whenDelivered(goOn);
    else goOn();
  };

  /** Calls `handle`, and `answer` with its value unless it has called `next`. What it returns never rejects. */
  run(
    handle: () => unknown,
    isAwaited: (result: unknown) => result is PromiseLike<unknown>,
    answer?: (value: unknown) => void,
  ): unknown {
    return Exchange.run(this.req, () => {
      try {
        const result = handle();
        if (isAwaited(result)) return this.#follow(result, answer);
        if (!this.#passedOn) answer?.(result);
      } catch (error) {
        this.next(asError(error));
      }
    });
  }

  #follow(result: PromiseLike<unknown>, answer: ((value: unknown) => void) | undefined): Promise<void> {
    const exchange = this.#exchange;
    const rejected = (error: unknown): void => {
      exchange?.release();
      this.next(asError(error));
    };
    const fulfilled = (value: unknown): void => {
      try {
        if (!this.#passedOn) answer?.(value);
      } catch (error) {
        return rejected(error);
      }
      if (this.final && !this.#passedOn) exchange?.endStep(this.#number, 'nobody');
      exchange?.release();
    };
    exchange?.hold();
    return Promise.resolve(result).then(fulfilled, rejected);
  }
}

export function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== 'route' && signal !== 'router';
}

/** Whether it is the last handler of the request's route. Such a one takes `next` for errors, not to go on later. */
export function endsRoute(req: Request, handle: unknown): boolean {
  return (
    (peek(req, 'route') as { stack: { handle: unknown }[] } | undefined)?.stack.at(-1)?.handle === handle
  );
}
