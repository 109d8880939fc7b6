/** Where one component stands. */
export type Stage = 'stopped' | 'starting' | 'started' | 'stopping' | 'failing' | 'failed' | 'disposed';

/** Where a container stands. */
export type LifecycleState = 'constructed' | 'starting' | 'started' | 'stopping' | 'stopped' | 'disposed';

export type Phase = 'start' | 'stop' | 'fail' | 'dispose';

export const PHASES: readonly Phase[] = ['start', 'stop', 'fail', 'dispose'];

/** Why components get `fail` in place of `stop`. Boxed, since anything can be thrown, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}
