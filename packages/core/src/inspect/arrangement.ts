import { Graph, layout } from '@dagrejs/dagre';
import { postorder } from '../base/walk.js';
import type { Box, Point } from './page/model.js';

type Size = Pick<Box, 'width' | 'height'>;

export interface Group {
  readonly id: string;
  readonly members: readonly (Size & { readonly id: string })[];
}

export interface Wire {
  readonly left: string;
  readonly right: string;
}

export interface Arrangement {
  /** Those of the groups and of their members, by id. */
  readonly boxes: Map<string, Box>;
  /** A wire that is not here runs directly. */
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

/**
 * Dagre holds up the event loop for a time that grows with the columns that wires cross in all, and several times
 * faster with clusters. So it gets only the shortest wires, and the groups of a large graph one by one.
 */
const MOST_SPAN = 300;
const MOST_IN_CLUSTERS = 60;

const PADDING = 22;
/** More room above the members of a group, for its name. */
const HEADING = 14;
const GAP = 70;

/** Places groups of boxes so that wires run from left to right. The first group is the rightmost. */
export function arrange(groups: readonly Group[], wires: readonly Wire[]): Arrangement {
  const arrangement: Arrangement = { boxes: new Map(), bends: new Map() };
  const total = groups.reduce((sum, { members }) => sum + members.length, 0);
  if (total > 0 && total <= MOST_IN_CLUSTERS) asClusters(groups, wires, arrangement);
  else sideBySide(groups, wires, arrangement);
  return arrangement;
}

function asClusters(groups: readonly Group[], wires: readonly Wire[], arrangement: Arrangement): void {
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

  const origin = { x: 0, y: 0 };
  for (const { id, members } of groups) {
    const { x, y, width, height } = boxOf(graph, id, origin);
    arrangement.boxes.set(id, { x, y: y - HEADING, width, height: height + HEADING });
    for (const member of members) arrangement.boxes.set(member.id, boxOf(graph, member.id, origin));
  }
  for (const wire of routed)
    arrangement.bends.set(wire, graph.edge(wire.left, wire.right).points.slice(1, -1));
}

function sideBySide(groups: readonly Group[], wires: readonly Wire[], { boxes, bends }: Arrangement): void {
  const laidOut = groups.toReversed().map((group) => ({ ...group, ...byItself(group, wires) }));
  const height = Math.max(0, ...laidOut.map(({ graph }) => graph.graph().height));
  let x = 0;
  for (const { id, members, graph, routed } of laidOut) {
    const size = graph.graph();
    const origin = { x, y: HEADING + (height - size.height) / 2 };
    boxes.set(id, { x, y: 0, width: size.width, height: height + HEADING });
    for (const member of members) boxes.set(member.id, boxOf(graph, member.id, origin));
    for (const wire of routed) {
      const points = graph.edge(wire.left, wire.right).points.slice(1, -1);
      bends.set(
        wire,
        points.map((point) => ({ x: origin.x + point.x, y: origin.y + point.y })),
      );
    }
    x += size.width + GAP;
  }
}

function byItself({ members }: Group, wires: readonly Wire[]): { graph: Dagre; routed: Wire[] } {
  const graph = new DagreGraph({ compound: false });
  graph.setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 2, ranksep: 40, marginx: PADDING, marginy: PADDING });
  for (const { id, width, height } of members) graph.setNode(id, { width, height });
  const ids = new Set(members.map(({ id }) => id));
  const routed = shortestOf(wires.filter(({ left, right }) => ids.has(left) && ids.has(right)));
  for (const { left, right } of routed) graph.setEdge(left, right, {});

  // Members with no wire would all stand in one column. Unseen wires tie them into rows.
  for (const { left, right } of routed) for (const end of [left, right]) ids.delete(end);
  const loose = [...ids];
  const rows = Math.ceil(2.5 * Math.sqrt(loose.length));
  loose.slice(rows).forEach((id, i) => graph.setEdge(loose[i]!, id, {}));
  runDagre(graph);
  return { graph, routed };
}

function boxOf(graph: Dagre, id: string, origin: Point): Box {
  const { x, y, width, height } = graph.node(id);
  return { x: origin.x + x - width / 2, y: origin.y + y - height / 2, width, height };
}

function shortestOf(wires: readonly Wire[]): Wire[] {
  const onward = new Map<string, string[]>(wires.map(({ left }) => [left, []]));
  for (const { left, right } of wires) onward.get(left)!.push(right);
  const depths = new Map<string, number>();
  const depthOf = (id: string): number => depths.get(id) ?? 0;
  for (const id of postorder(onward.keys(), (from) => onward.get(from) ?? []))
    depths.set(id, 1 + Math.max(0, ...(onward.get(id) ?? []).map(depthOf)));

  const spanOf = ({ left, right }: Wire): number => Math.abs(depthOf(left) - depthOf(right)) || 1;
  let span = 0;
  return wires
    .filter(({ left, right }) => left !== right)
    .sort((a, b) => spanOf(a) - spanOf(b))
    .filter((wire) => (span += spanOf(wire)) <= MOST_SPAN);
}
