import { PicoError } from '../base/errors.js';
import { Token } from '../base/keys.js';
import type { Plan } from '../contracts/adapter.js';
import type { ScopeOpener } from './scope-opener.js';
import type { Scope } from './scope.js';

/** A key for a framework's request or response. Every webapp knows it, so a composer verifies without a server. */
export class HostToken<T = unknown> extends Token<T> {
  constructor(
    name: string,
    readonly host: string,
    private readonly part: 'request' | 'response',
  ) {
    super(name);
  }

  /** @internal */
  in(opener: ScopeOpener | undefined): object | undefined {
    if (opener?.host.name !== this.host) return undefined;
    return this.part === 'request' ? opener.request : opener.response;
  }

  /** @internal */
  readonly plan: Plan = (store) => {
    const { name, host } = this;
    const part = this.in((store as Scope).root.opener);
    if (part !== undefined) return part;
    throw new PicoError('PICO_NOT_SUPPLIED', `${name} exists only in a request that ${host} serves.`, {
      path: [{ name }],
      advice: `Elsewhere, give one with scope.supply(${name}, value), or depend on optional(${name}).`,
    });
  };
}
