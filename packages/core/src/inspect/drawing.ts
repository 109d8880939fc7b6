import { arrange, arrangeQuickly } from './arrangement.js';
import { captionOf } from './caption.js';
import type { Wire } from './columns.js';
import { neighbourhoodsOf } from './neighbourhoods.js';
import type { Arrow, Box, Drawing, GraphComponent, GraphScope, Point, WiringGraph } from './page/model.js';

const LONGEST_TEXT = 36;
/** Dagre takes about 10 ms for a close-up, so a file with more components than this has them in plain columns. */
const MOST_ROUTED_CLOSE_UPS = 150;
/** The page's names are monospaced, so that their widths are known here. */
const TITLE_ADVANCE = 7.9;
const NOTE_ADVANCE = 6.4;

/** An arrow into a shorter-lived scope, as from `scoped(Cart)`, has its ends swapped, which keeps the scopes in order. */
interface ArrowWire extends Wire {
  readonly arrow: Omit<Arrow, 'points'>;
}

export function drawOverview({ scopes }: WiringGraph): Drawing {
  return draw(scopes, arrange);
}

/** Draws a component between its dependants and its dependencies. */
export function drawCloseUp(graph: WiringGraph, id: string): Drawing {
  return draw(neighbourhoodsOf(graph)(id), arrange);
}

/** The close-up of every component, by id. */
export function drawCloseUps(graph: WiringGraph): Record<string, Drawing> {
  const ids = graph.scopes.flatMap(({ components }) => components.map(({ id }) => id));
  const around = neighbourhoodsOf(graph);
  const layOut = ids.length <= MOST_ROUTED_CLOSE_UPS ? arrange : arrangeQuickly;
  return Object.fromEntries(ids.map((id) => [id, draw(around(id), layOut)]));
}

function draw(scopes: readonly GraphScope[], layOut: typeof arrange): Drawing {
  const groups = scopes.map(({ id, components }) => ({ id, members: components.map(nodeOf) }));
  const wires = wiresOf(scopes);
  // Dagre would give an empty scope no room.
  const filler = (id: string) => [{ id: `${id}-room`, width: 100, height: 20 }];
  const { boxes, bends } = layOut(
    groups.map(({ id, members }) => ({ id, members: members.length > 0 ? members : filler(id) })),
    wires,
  );

  const nodes = groups.flatMap(({ members }) => members.map((node) => ({ ...node, ...boxes.get(node.id)! })));
  const arrows = wires.map((wire): Arrow => {
    const [from, to] = [boxes.get(wire.left)!, boxes.get(wire.right)!];
    // Dagre bends a wire at every cluster's edge, which is worth following only around an obstacle.
    const detour = bends.has(wire) && !isClear(from, to, nodes) ? bends.get(wire)! : [];
    const points = joining(from, detour, to).map(rounded);
    return { ...wire.arrow, points: wire.left === wire.arrow.from ? points : points.reverse() };
  });
  const frames = scopes.map(({ id }) => ({ id, ...boxes.get(id)! }));
  const corners = [
    ...frames.map(({ x, y, width, height }) => ({ x: x + width, y: y + height })),
    ...[...bends.values()].flat(),
  ];
  return {
    width: Math.max(0, ...corners.map(({ x }) => x)),
    height: Math.max(0, ...corners.map(({ y }) => y)),
    frames,
    nodes,
    arrows,
  };
}

function nodeOf(component: GraphComponent): Omit<Drawing['nodes'][number], 'x' | 'y'> {
  const [title = '', note = ''] = captionOf(component).map(shortened);
  const text = Math.max(columnsOf(title) * TITLE_ADVANCE, columnsOf(note) * NOTE_ADVANCE, 60);
  return { id: component.id, title, note, width: Math.round(text) + 38, height: 42 };
}

function wiresOf(scopes: readonly GraphScope[]): ArrowWire[] {
  const levels = new Map(scopes.flatMap(({ components }, level) => components.map(({ id }) => [id, level])));
  return scopes.flatMap(({ components }, level) =>
    components.flatMap(({ id: from, dependencies }) =>
      dependencies
        .filter(({ id }) => levels.has(id))
        .map((dependency) => {
          const [left, right] =
            levels.get(dependency.id)! > level ? [dependency.id, from] : [from, dependency.id];
          return { arrow: { from, ...dependency }, left, right };
        }),
    ),
  );
}

/** Leads from the middle of one box's side, through the bends, to that of the other. */
function joining(from: Box, bends: readonly Point[], to: Box): Point[] {
  const side = (box: Box, right: boolean): Point => ({
    x: right ? box.x + box.width : box.x,
    y: box.y + box.height / 2,
  });
  if (from === to) {
    const { x, y } = side(from, true);
    return [-10, -18, 18, 10].map((rise) => ({ x: Math.abs(rise) > 10 ? x + 24 : x, y: y + rise }));
  }
  const forwards = from.x <= to.x;
  return [side(from, forwards), ...bends, side(to, !forwards)];
}

/** Whether the S-shaped curve that the page draws between two boxes misses every other box. */
function isClear(from: Box, to: Box, boxes: readonly Box[]): boolean {
  const [start, end] = joining(from, [], to) as [Point, Point];
  const MARGIN = 8;
  for (let x = start.x + 2 * MARGIN; x < end.x - MARGIN; x += MARGIN) {
    const across = (x - start.x) / (end.x - start.x);
    const rise = 2 * Math.min(across, 1 - across) ** 2;
    const y = start.y + (end.y - start.y) * (across < 0.5 ? rise : 1 - rise);
    const isHit = (box: Box): boolean =>
      x > box.x && x < box.x + box.width && y > box.y - MARGIN && y < box.y + box.height + MARGIN;
    if (boxes.some(isHit)) return false;
  }
  return start.x < end.x;
}

function rounded({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT - 1).join('')}…` : text;
}

/** East Asian characters and emoji take two. */
function columnsOf(text: string): number {
  return [...text].reduce((columns, character) => columns + (character >= '\u2e80' ? 2 : 1), 0);
}
