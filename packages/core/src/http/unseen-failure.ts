import type { ServerResponse } from 'node:http';
import { PicoError, messageOf } from '../base/errors.js';
import { hasTransaction } from '../scope/commit.js';
import type { Scope } from '../scope/scope.js';

/** The first error that a request's steps raised. */
export interface RequestFailure {
  readonly error: unknown;
  /** Whether the response had been ended by then. */
  readonly afterAnswer: boolean;
  /** Whether a scope had failed already, as by a call of `scope.fail`. */
  readonly afterOther: boolean;
}

export type TransactionOutcome = 'committed' | 'rolled back';

/** Whether a failure would undo any work of the scope. */
export function canUndo(scope: Scope): boolean {
  return hasTransaction(scope) || scope.members?.some(({ hooks }) => hooks.fail !== undefined) === true;
}

/** The report for a client that was told of a success, and so knows nothing of the error or of what it undoes. */
export function unseenFailure(
  request: {
    readonly label: string;
    readonly scopes: readonly Scope[];
    readonly rawResponse: ServerResponse;
  },
  { error: cause, afterAnswer }: RequestFailure,
  transaction: TransactionOutcome | undefined,
): PicoError | undefined {
  const { statusCode, writableEnded } = request.rawResponse;
  const undoes = request.scopes.some(canUndo);
  if (statusCode >= 300 || !writableEnded || !(undoes || afterAnswer || transaction)) return undefined;
  const outcome =
    (transaction === 'committed' ? ' after its transaction had committed' : '') +
    (transaction === 'rolled back' ? ' and its transaction was rolled back' : '') +
    (undoes ? ', and its components get fail() in place of stop()' : '');
  const summary = `${request.label} was answered with ${statusCode}, but it failed${outcome}: ${messageOf(cause)}`;
  const advice =
    'Finish what can fail before answering, or catch the error in the handler if the work is to be kept.';
  return new PicoError('PICO_UNSEEN_FAILURE', summary, { cause, advice });
}
