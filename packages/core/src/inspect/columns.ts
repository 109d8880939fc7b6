import { postorder } from '../base/walk.js';
import type { Box } from './page/model.js';

export type Size = Pick<Box, 'width' | 'height'>;

export interface Member extends Size {
  readonly id: string;
}

/** A line from a box to one that should stand to its right. */
export interface Wire {
  readonly left: string;
  readonly right: string;
}

const ROW_GAP = 12;
const COLUMN_GAP = 56;
/** With more levels than this, as in a long chain, a column for each would make the drawing a thin strip. */
const MOST_LEVELS = 24;

/** For each box that a wire touches, how many boxes the longest way to the right has, its own included. */
export function depthsOf(wires: readonly Wire[]): Map<string, number> {
  const onward = new Map<string, string[]>(wires.map(({ left }) => [left, []]));
  for (const { left, right } of wires) onward.get(left)!.push(right);
  const depths = new Map<string, number>();
  for (const id of postorder(onward.keys(), (from) => onward.get(from) ?? [])) {
    const deepest = (onward.get(id) ?? []).reduce((most, next) => Math.max(most, depths.get(next) ?? 0), 0);
    depths.set(id, deepest + 1);
  }
  return depths;
}

/**
 * Sorts boxes into columns of at most `rows`, each to the left of those that its wires lead to. It takes about
 * linear time, and makes no effort to keep wires from crossing or from passing behind a box.
 */
export function inColumns(
  members: readonly Member[],
  wires: readonly Wire[],
  rows: number,
  margin: number,
): Size & { readonly boxes: Map<string, Box> } {
  const depths = depthsOf(wires);
  const depthOf = ({ id }: Member): number => depths.get(id) ?? 1;
  const byLevel = new Set(members.map(depthOf)).size <= MOST_LEVELS;
  const columns: Member[][] = [];
  for (const member of members.toSorted((a, b) => depthOf(b) - depthOf(a))) {
    const column = columns.at(-1);
    if (column && column.length < rows && (!byLevel || depthOf(column[0]!) === depthOf(member)))
      column.push(member);
    else columns.push([member]);
  }

  const heightOf = (column: Member[]): number =>
    column.reduce((sum, box) => sum + box.height + ROW_GAP, -ROW_GAP);
  const height = Math.max(...columns.map(heightOf)) + 2 * margin;
  const boxes = new Map<string, Box>();
  let x = margin;
  for (const column of columns) {
    let y = Math.round((height - heightOf(column)) / 2);
    for (const member of column) {
      boxes.set(member.id, { x, y, width: member.width, height: member.height });
      y += member.height + ROW_GAP;
    }
    x += Math.max(...column.map(({ width }) => width)) + COLUMN_GAP;
  }
  return { boxes, width: x - COLUMN_GAP + margin, height };
}
