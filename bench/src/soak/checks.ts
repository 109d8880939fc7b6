import { figure } from '../run/report.js';
import type { Health } from './health.js';

/** Requests before a process's heap is first weighed. */
export const WARM_UP = 5000;
const HEAP_LIMIT_MB = 5;

export type Check = readonly [name: string, seen: string, holds: boolean];

export const none = (name: string, count: number): Check => [name, figure(count), count === 0];

export const equal = (name: string, a: number, b: number): Check => [
  name,
  `${figure(a)} of ${figure(b)}`,
  a === b && b > 0,
];

/** One process's health after its warm-up, and at its last audit. */
export interface Life {
  readonly warm: Health;
  readonly last: Health;
}

export function healthChecks(lives: readonly Life[]): Check[] {
  const total = (field: keyof Health): number => lives.reduce((sum, { last }) => sum + last[field], 0);
  const growth = Math.max(...lives.map(({ warm, last }) => last.heap - warm.heap)) / 1e6;
  return [
    none('Scopes left open', total('openScopes')),
    none('Unhandled rejections', total('unhandled')),
    none('Errors that reached onError', total('reported')),
    [
      `Heap growth since warm-up, at most ${HEAP_LIMIT_MB} MB`,
      `${growth.toFixed(2)} MB`,
      growth <= HEAP_LIMIT_MB,
    ],
  ];
}
