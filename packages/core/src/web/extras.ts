import type { HostSession } from '../session/host-session.js';
import type { LiveSet } from '../session/live-set.js';
import type { Visit } from '../session/visit.js';
import type { Scope } from './scope.js';

/** What few scopes need. Keeping it apart makes the usual one quicker to allocate. */
export interface Extras {
  /** Made when the signal is first asked for. */
  controller?: AbortController;
  aborted?: boolean;
  /** Told of a failure that goes to `onError` and undoes the scope's work. */
  onReported?: (error: unknown) => void;
  waits?: Set<Promise<void>>;
  /** Set while a close that could not finish at once is under way. */
  closing?: Promise<void>;
  giveUp?: () => void;
  /** Set once it is to close without waiting for anything. */
  forced?: boolean;
  visit?: Visit;
  /** The request's step that has `{ session: 'read' }`. Later steps may write. */
  readStep?: number | undefined;
  components?: LiveSet;
  /** Gives the session that the request or the caller brought, or throws why there is none. */
  session?: () => HostSession;
  /** Enters the scope's contexts of the `namespaces`. */
  enter?: <T>(work: () => T) => T;
  /** The scope of another webapp that the same request passed through first. */
  outer?: Scope;
  label?: string;
  openedAt?: number;
}
