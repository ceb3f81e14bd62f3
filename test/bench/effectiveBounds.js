/** Per vertex, the highest degree of the right parity that its bound and its edges allow. */
export function effectiveBounds({ graph, terminals, bounds }) {
  const degree = new Int32Array(bounds.length);
  for (const ends of [graph.source, graph.target]) for (const vertex of ends) degree[vertex]++;
  const isTerminal = new Set(terminals);
  return Array.from(bounds, (bound, vertex) => {
    const most = bound < 0 ? degree[vertex] : Math.min(bound, degree[vertex]);
    return most - ((most + Number(isTerminal.has(vertex))) % 2);
  });
}
