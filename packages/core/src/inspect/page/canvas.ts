import type { Dom } from './dom.js';
import type { Arrow, Drawing, GraphScope, Point, WiringGraph } from './model.js';
import type { Viewport } from './viewport.js';

/** The picture of the graph. */
export interface Canvas {
  show(graph: WiringGraph, drawing: Drawing, focus: string | undefined): void;
  /** Dims every other component; with `undefined`, none. */
  highlight(ids: ReadonlySet<string> | undefined): void;
}

export function createCanvas(dom: Dom, viewport: Viewport): Canvas {
  const sheet = dom.byId('sheet');
  const draw = {
    frame(box: Drawing['frames'][number], scope: GraphScope): SVGElement {
      const { x, y, width, height } = box;
      return dom.svg(
        'g',
        { class: 'frame', 'data-scope': scope.name },
        dom.svg('rect', { x, y, width, height, rx: 12 }),
        dom.svg('text', { x: x + 12, y: y + 20 }, scope.name),
      );
    },
    node(node: Drawing['nodes'][number], scope: GraphScope, focused: boolean): SVGElement {
      const { id, x, y, width, height, title, note } = node;
      const { name, kind } = scope.components.find((component) => component.id === id)!;
      return dom.svg(
        'g',
        {
          class: focused ? 'node focused' : 'node',
          transform: `translate(${x} ${y})`,
          'data-id': id,
          'data-kind': kind,
          'data-scope': scope.name,
        },
        dom.svg('title', {}, name),
        dom.svg('rect', { width, height, rx: 7 }),
        dom.svg('circle', { cx: 14, cy: height / 2, r: 4 }),
        dom.svg('text', { x: 26, y: note ? 18 : 25.5 }, title),
        dom.svg('text', { x: 26, y: 33, class: 'note' }, note),
        dom.svg('text', { x: width - 2, y: -3, class: 'pool' }),
      );
    },
    arrow({ from, id, deferred, problem, points }: Arrow): SVGElement {
      const look = `arrow${deferred ? ' deferred' : ''}${problem ? ' faulty' : ''}`;
      return dom.svg('path', { class: look, d: draw.curve(points), 'data-from': from, 'data-to': id });
    },
    /** Rounds each bend, from the middle of one stretch to that of the next. With no bend it is an S. */
    curve(points: readonly Point[]): string {
      const [first, last] = [points[0]!, points.at(-1)!];
      const reach = (last.x - first.x) / 4;
      const ends = [
        { x: first.x + reach, y: first.y },
        { x: last.x - reach, y: last.y },
      ];
      const bends = points.length > 2 ? points.slice(1, -1) : ends;
      const parts = bends.map(({ x, y }, i) => {
        const next = bends[i + 1];
        return `Q${x} ${y} ${next ? (x + next.x) / 2 : last.x} ${next ? (y + next.y) / 2 : last.y}`;
      });
      return `M${first.x} ${first.y}${parts.join('')}`;
    },
  };

  sheet.addEventListener('pointerover', (event) => {
    const id = (event.target as Element).closest<SVGElement>('.node')?.dataset.id;
    for (const arrow of sheet.querySelectorAll<SVGElement>('.arrow'))
      arrow.classList.toggle('near', arrow.dataset.from === id || arrow.dataset.to === id);
  });

  return {
    show({ scopes }, drawing, focus) {
      const homes = new Map(
        scopes.flatMap((scope) => [scope, ...scope.components].map(({ id }) => [id, scope])),
      );
      sheet.replaceChildren(
        ...drawing.frames.map((frame) => draw.frame(frame, homes.get(frame.id)!)),
        ...drawing.arrows.map((arrow) => draw.arrow(arrow)),
        ...drawing.nodes.map((node) => draw.node(node, homes.get(node.id)!, node.id === focus)),
      );
      viewport.fit(drawing);
    },
    highlight(ids) {
      sheet.classList.toggle('searching', ids !== undefined);
      for (const node of sheet.querySelectorAll<SVGElement>('.node'))
        node.classList.toggle('match', ids?.has(node.dataset.id!) === true);
    },
  };
}
