import { failMethod, startMethod, stopMethod } from '@picoweb/core';

export class Link {
  @startMethod async open(): Promise<void> {}
  @stopMethod close(): void {}
  @failMethod drop(error: unknown): unknown {
    return error;
  }
  // @ts-expect-error a field is no method
  @startMethod ready = true;
}
