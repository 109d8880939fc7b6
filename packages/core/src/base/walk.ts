type Edges<N> = (node: N) => readonly N[];

export const NO_EDGES: readonly never[] = [];

/**
 * Every node that the roots reach, each after the nodes that it points to. Linear, and without
 * recursion, so no graph is too deep. `onCycle` gets the nodes of each loop that an edge closes,
 * until it returns `false`.
 */
export function postorder<N>(roots: Iterable<N>, edgesOf: Edges<N>, onCycle?: (loop: N[]) => unknown): N[] {
  const order: N[] = [];
  const finished = new Map<N, boolean>();
  const trail: { node: N; edges: readonly N[]; next: number }[] = [];
  const enter = (node: N): void => {
    finished.set(node, false);
    trail.push({ node, edges: edgesOf(node), next: 0 });
  };
  const loopTo = (node: N): N[] => trail.slice(trail.findIndex((s) => s.node === node)).map((s) => s.node);
  for (const root of roots) {
    if (!finished.has(root)) enter(root);
    for (let top = trail.at(-1); top !== undefined; top = trail.at(-1)) {
      if (top.next === top.edges.length) {
        finished.set(top.node, true);
        order.push(top.node);
        trail.pop();
        continue;
      }
      const node = top.edges[top.next++]!;
      const state = finished.get(node);
      if (state === undefined) enter(node);
      else if (!state && onCycle?.(loopTo(node)) === false) onCycle = undefined;
    }
  }
  return order;
}

/**
 * Returns a function that gives a shortest way to any of `nodes`, from `root` if there is one,
 * else from a node that nothing points to.
 */
export function routes<N>(nodes: readonly N[], edgesOf: Edges<N>, root?: N): (target: N) => N[] {
  const pointedTo = new Set(nodes.flatMap(edgesOf));
  const cameFrom = new Map<N, N | undefined>();
  const spread = (starts: readonly N[]): void => {
    const queue = starts.filter((start) => !cameFrom.has(start));
    for (const start of queue) cameFrom.set(start, undefined);
    for (const node of queue) {
      for (const next of edgesOf(node)) {
        if (cameFrom.has(next)) continue;
        cameFrom.set(next, node);
        queue.push(next);
      }
    }
  };
  spread(root === undefined ? nodes.filter((node) => !pointedTo.has(node)) : [root]);
  for (const node of nodes) spread([node]);

  return (target) => {
    const way: N[] = [];
    for (let node: N | undefined = target; node !== undefined; node = cameFrom.get(node)) way.push(node);
    return way.reverse();
  };
}
