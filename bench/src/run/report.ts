import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { markdownTable } from 'markdown-table';
import { type Pace, type Samples, median, quantile, speedRatios } from './rounds.js';

export function printTable(title: string, rows: string[][], note?: string): void {
  console.log(`## ${title}\n\n${note === undefined ? '' : `${note}\n\n`}${markdownTable(rows)}\n`);
}

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unknown CPU'}, ${memory}`;
  return `Node ${process.version}, ${process.platform} ${process.arch}, ${hardware}. Load average at the start: ${loadavg()[0]!.toFixed(1)}.`;
}

/** Three significant digits, or all the whole ones. */
export function figure(value: number, unit = ''): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return `${value.toLocaleString('en-US', digits)} ${unit}`.trim();
}

export function times(ratio: number): string {
  return `${ratio >= 100 ? figure(ratio) : ratio.toFixed(ratio >= 10 ? 1 : ratio >= 0.1 ? 2 : 3)}x`;
}

export function describePace({ processes, rounds, roundMs }: Pace): string {
  return `Processes for each contender: ${processes}. Rounds in each: ${rounds}${roundMs > 0 ? `, of ${roundMs} ms` : ''}`;
}

export const RATIO_HEADS = ["picoweb's speed against it", 'Middle half of rounds'];

export function ratioCells(samples: Samples, name: string): string[] {
  const ratios = name === 'picoweb' ? undefined : speedRatios(samples, name);
  if (ratios === undefined) return ['', ''];
  return [times(median(ratios)), `${times(quantile(ratios, 0.25))} to ${times(quantile(ratios, 0.75))}`];
}
