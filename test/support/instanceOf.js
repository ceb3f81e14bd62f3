/** An instance on the vertices 0 to `vertexCount` - 1. Edges are `[source, target, cost]`; a missing bound is none. */
export function instanceOf(vertexCount, edges, terminals, bounds = []) {
  const vertexIds = Array.from({ length: vertexCount }, (_, vertex) => String(vertex));
  return {
    graph: {
      vertexIds,
      source: Int32Array.from(edges, (edge) => edge[0]),
      target: Int32Array.from(edges, (edge) => edge[1]),
      cost: Float64Array.from(edges, (edge) => edge[2]),
    },
    terminals: Int32Array.from(terminals),
    bounds: Int32Array.from(vertexIds, (_, vertex) => bounds[vertex] ?? -1),
  };
}
