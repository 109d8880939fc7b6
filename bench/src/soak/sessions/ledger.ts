// The clients' own account of what must be stored, to hold against the sessions, the rows and the receipts.
import { type Check, equal, none } from '../checks.js';
import { CLIENTS, type Plan, SESSIONS } from './plan.js';

/** Whether a request's work must be stored. */
export type Outcome = 'kept' | 'dropped' | 'unknown';

export class Ledger {
  /** For each session and client, the sums that may be stored: one, unless a write's outcome is unknown. */
  readonly #sums = Array.from({ length: SESSIONS }, () => Array.from({ length: CLIENTS }, () => [0]));
  readonly #orders = new Map<number, Outcome>();
  /** Orders that a process had not been audited for when it was killed. Their `afterCommit` may not have run. */
  readonly #excused = new Set<number>();
  #compared = 0;
  #mismatches = 0;

  /** Holds a sum that a server has shown against the possible ones. From then on it is the only possible one. */
  observe(session: number, client: number, sum: number): void {
    const possible = this.#sums[session]![client]!;
    this.#compared++;
    if (!possible.includes(sum) && ++this.#mismatches <= 3)
      console.error(
        `Session ${session} holds ${sum} for client ${client}, and not ${possible.join(' or ')}.`,
      );
    this.#sums[session]![client] = [sum];
  }

  noteWrite({ id, session }: Plan, client: number, outcome: Outcome): void {
    if (outcome === 'dropped') return;
    const before = this.#sums[session]![client]!;
    const after = before.map((sum) => sum + id);
    this.#sums[session]![client] = outcome === 'kept' ? after : [...before, ...after];
  }

  noteOrder({ id }: Plan, outcome: Outcome, processKilled: boolean): void {
    this.#orders.set(id, outcome);
    if (processKilled) this.#excused.add(id);
  }

  sessionCheck(): Check {
    return equal(
      'Sums that held every update, of those seen',
      this.#compared - this.#mismatches,
      this.#compared,
    );
  }

  orderChecks(rows: ReadonlySet<number>, receipts: readonly number[]): Check[] {
    const kept = [...this.#orders].filter(([, outcome]) => outcome === 'kept').map(([id]) => id);
    const noted = new Set(receipts);
    const unnoted = [...rows].filter((id) => !noted.has(id));
    const excused = unnoted.filter((id) => this.#excused.has(id)).length;
    return [
      equal(
        'Rows, of orders that must have committed',
        kept.filter((id) => rows.has(id)).length,
        kept.length,
      ),
      none(
        'Rows of orders that threw or were refused',
        [...rows].filter((id) => (this.#orders.get(id) ?? 'dropped') === 'dropped').length,
      ),
      none(
        'afterCommit calls with no row, or repeated',
        receipts.length - [...noted].filter((id) => rows.has(id)).length,
      ),
      [
        'Rows with no afterCommit call',
        `${unnoted.length - excused}, and ${excused} at a kill`,
        unnoted.length === excused,
      ],
    ];
  }
}
