import { PicoError, messageOf } from '../base/errors.js';
import type { Commit } from '../commit/commit.js';
import type { SessionParticipant } from '../commit/participants.js';
import { type DueCommit, SessionCopy } from './guard/session-copy.js';
import type { StoreGuard } from './guard/store-guard.js';
import type { SessionHandle } from './plugin-session.js';
import { andThen } from './steps.js';

/** The session's own keys, as a part of a request's commit. */
export class SessionKeys implements SessionParticipant, DueCommit {
  readonly hasHiddenChanges = false;
  /** From a refusal until the error's answer begins. The handler goes on meanwhile, and knows nothing of it. */
  private isRefused = false;
  private starter: (() => Promise<void> | undefined) | undefined = undefined;

  constructor(
    private readonly commit: Commit,
    private readonly guard: StoreGuard,
    private readonly plugin: SessionHandle,
    /** Whether the plugin itself puts every session through JSON. Otherwise only the store knows what it can hold. */
    private readonly needsJson: boolean,
  ) {}

  private get copy(): SessionCopy | undefined {
    const { id, data } = this.plugin;
    return id === undefined ? undefined : SessionCopy.of(id, data!);
  }

  /** The plugin's hook is yet to run. Its save, if it makes one, is to call `start` and wait for that. */
  commitAtSave(start: () => Promise<void> | undefined): void {
    const { copy } = this;
    this.starter = start;
    if (copy !== undefined) copy.dueCommit = this;
  }

  start(): Promise<void> | undefined {
    if (this.isRefused) this.drop();
    return this.commit.phase === 'open' ? this.starter!() : undefined;
  }

  get changesComponents(): boolean {
    return this.commit.phase === 'open' && this.commit.sessions.some((part) => part.hasHiddenChanges);
  }

  seal(): void {
    if (!this.needsJson || this.commit.transactions.length === 0) return;
    try {
      JSON.stringify(this.plugin.data);
    } catch (cause) {
      const summary = `A key of the session cannot be stored: ${messageOf(cause)}`;
      throw new PicoError('PICO_SESSION_UNSTORABLE', summary, { cause });
    }
  }

  drop(): void {
    const { copy } = this;
    this.isRefused = true;
    if (copy === undefined) return;
    copy.dueCommit = this;
    copy.revert(this.plugin.data!);
  }

  /** What is changed from here on is the error handler's. */
  makeWayForError(): void {
    this.drop();
    this.isRefused = false;
  }

  store(): Promise<void> | undefined {
    const { copy, plugin } = this;
    if (copy === undefined) return undefined;
    const response = plugin.response!;
    if (!copy.hasChanges(plugin.data!)) return this.expectSave(copy, copy.coversNextSave);
    if (!copy.wasStored && !response.carriesCookie && !response.setsCookieWith(copy.id)) {
      // Nobody could find it. A client that has left misses nothing.
      if (!response.disconnected) this.guard.reportLostKeys(copy, plugin.data!, 'noCookie');
      return undefined;
    }
    plugin.touch!();
    return andThen(this.guard.write('replace', copy, plugin.data!), this.expectSave.bind(this, copy, true));
  }

  storeLate(): Promise<void> | undefined {
    return this.copy?.hasChanges(this.plugin.data!) ? this.store() : undefined;
  }

  reportLateChanges(): void {
    const { copy } = this;
    if (copy?.wasStored && copy.pendingWrites === 0)
      this.guard.reportLostKeys(copy, this.plugin.data!, 'late');
  }

  /** Past the plugin, as on a WebSocket, the next save is the app's own, and may be meant to keep the session alive. */
  private expectSave(copy: SessionCopy, isCovered: boolean): undefined {
    copy.coversNextSave = isCovered && this.plugin.response!.carriesCookie;
  }
}
