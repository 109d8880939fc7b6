import { Graph, layout } from '@dagrejs/dagre';
import { type Member, type Size, type Wire, depthsOf, inColumns } from './columns.js';
import type { Box, Point } from './page/model.js';

export interface Group {
  readonly id: string;
  readonly members: readonly Member[];
}

export interface Arrangement {
  /** Those of the groups and of their members, by id. */
  readonly boxes: Map<string, Box>;
  /** The corners of a wire. One that has no entry goes straight to its end. */
  readonly bends: Map<Wire, readonly Point[]>;
}

/** The part of dagre's graph that is used here. Its own declarations do not resolve under `nodenext`. */
interface Dagre {
  setGraph(label: object): void;
  setNode(id: string, size: Size): void;
  setParent(id: string, parent: string): void;
  setEdge(left: string, right: string, label: object): void;
  node(id: string): Size & Point;
  edge(left: string, right: string): { readonly points: readonly Point[] };
  graph(): Size;
}
const DagreGraph = Graph as new (options: { compound: boolean }) => Dagre;
const runDagre = layout as (graph: Dagre) => void;

// Dagre's time grows with the boxes and with the columns that wires cross, and several times faster with clusters.
// So it gets only the shortest wires, the groups of a large graph one by one, and none of a very large one.
const MOST_SPAN = 300;
const MOST_IN_CLUSTERS = 60;
const MOST_FOR_DAGRE = 500;

const PADDING = 22;
/** More room above the members of a group, for its name. */
const HEADING = 14;
const GAP = 70;

/** Places groups of boxes so that wires run from left to right. The first group is the rightmost. */
export function arrange(groups: readonly Group[], wires: readonly Wire[]): Arrangement {
  const total = countOf(groups);
  if (total > MOST_FOR_DAGRE) return arrangeQuickly(groups, wires);
  return total > 0 && total <= MOST_IN_CLUSTERS
    ? asClusters(groups, wires)
    : sideBySide(groups, wires, byDagre);
}

/** Like `arrange`, but in plain columns, and hundreds of times faster. */
export function arrangeQuickly(groups: readonly Group[], wires: readonly Wire[]): Arrangement {
  // A box is about four times as wide as it is high, so this many rows make the drawing roughly square.
  const rows = Math.max(16, Math.ceil(2 * Math.sqrt(countOf(groups))));
  return sideBySide(groups, wires, (members, inner) => ({
    ...inColumns(members, inner, rows, PADDING),
    bends: new Map(),
  }));
}

function countOf(groups: readonly Group[]): number {
  return groups.reduce((sum, { members }) => sum + members.length, 0);
}

function asClusters(groups: readonly Group[], wires: readonly Wire[]): Arrangement {
  const graph = new DagreGraph({ compound: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 18, edgesep: PADDING, ranksep: 2 * PADDING, marginy: HEADING });
  for (const { id, members } of groups) {
    graph.setNode(id, { width: 0, height: 0 });
    for (const { id: member, width, height } of members) {
      graph.setNode(member, { width, height });
      graph.setParent(member, id);
    }
  }
  const routed = shortestOf(wires);
  for (const { left, right } of routed) graph.setEdge(left, right, {});
  runDagre(graph);

  const boxes = new Map<string, Box>();
  for (const { id, members } of groups) {
    const { x, y, width, height } = boxOf(graph, id);
    boxes.set(id, { x, y: y - HEADING, width, height: height + HEADING });
    for (const member of members) boxes.set(member.id, boxOf(graph, member.id));
  }
  return { boxes, bends: bendsOf(graph, routed) };
}

/** Lays out each group by itself, with the wires that stay inside it. */
function sideBySide(
  groups: readonly Group[],
  wires: readonly Wire[],
  layOut: (members: readonly Member[], inner: readonly Wire[]) => Arrangement & Size,
): Arrangement {
  const parts = groups.toReversed().map(({ id, members }) => {
    const ids = new Set(members.map((member) => member.id));
    return {
      id,
      ...layOut(
        members,
        wires.filter(({ left, right }) => ids.has(left) && ids.has(right)),
      ),
    };
  });
  const height = Math.max(0, ...parts.map((part) => part.height));
  const { boxes, bends }: Arrangement = { boxes: new Map(), bends: new Map() };
  let x = 0;
  for (const part of parts) {
    const y = HEADING + (height - part.height) / 2;
    const moved = <P extends Point>(point: P): P => ({ ...point, x: x + point.x, y: y + point.y });
    boxes.set(part.id, { x, y: 0, width: part.width, height: height + HEADING });
    for (const [id, box] of part.boxes) boxes.set(id, moved(box));
    for (const [wire, points] of part.bends) bends.set(wire, points.map(moved));
    x += part.width + GAP;
  }
  return { boxes, bends };
}

function byDagre(members: readonly Member[], wires: readonly Wire[]): Arrangement & Size {
  const graph = new DagreGraph({ compound: false });
  graph.setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 2, ranksep: 40, marginx: PADDING, marginy: PADDING });
  for (const { id, width, height } of members) graph.setNode(id, { width, height });
  const routed = shortestOf(wires);
  for (const { left, right } of routed) graph.setEdge(left, right, {});

  // Members with no wire would all stand in one column. Wires that are never drawn tie them into rows.
  const wired = new Set(routed.flatMap(({ left, right }) => [left, right]));
  const loose = members.map(({ id }) => id).filter((id) => !wired.has(id));
  const rows = Math.ceil(2.5 * Math.sqrt(loose.length));
  loose.slice(rows).forEach((id, i) => graph.setEdge(loose[i]!, id, {}));
  runDagre(graph);

  const { width, height } = graph.graph();
  const boxes = new Map(members.map(({ id }) => [id, boxOf(graph, id)]));
  return { width, height, boxes, bends: bendsOf(graph, routed) };
}

function boxOf(graph: Dagre, id: string): Box {
  const { x, y, width, height } = graph.node(id);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function bendsOf(graph: Dagre, wires: readonly Wire[]): Arrangement['bends'] {
  return new Map(wires.map((wire) => [wire, graph.edge(wire.left, wire.right).points.slice(1, -1)]));
}

function shortestOf(wires: readonly Wire[]): Wire[] {
  const depths = depthsOf(wires);
  const spanOf = ({ left, right }: Wire): number => Math.abs(depths.get(left)! - depths.get(right)!) || 1;
  let span = 0;
  return wires
    .filter(({ left, right }) => left !== right)
    .sort((a, b) => spanOf(a) - spanOf(b))
    .filter((wire) => (span += spanOf(wire)) <= MOST_SPAN);
}
