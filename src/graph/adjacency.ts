/** The edges at vertex `v` are `edge[start[v]]` up to but not including `edge[start[v + 1]]`. A self-loop stands twice. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly edge: Int32Array;
  /** The other end of the edge in the same position. */
  readonly neighbour: Int32Array;
}

export function adjacency(
  vertexCount: number,
  source: ArrayLike<number>,
  target: ArrayLike<number>,
): Adjacency {
  const start = new Int32Array(vertexCount + 1);
  for (let e = 0; e < source.length; e++) {
    start[source[e]]++;
    start[target[e]]++;
  }
  for (let v = 1; v <= vertexCount; v++) start[v] += start[v - 1];
  const edge = new Int32Array(2 * source.length);
  const neighbour = new Int32Array(2 * source.length);
  for (let e = source.length - 1; e >= 0; e--) {
    edge[--start[source[e]]] = e;
    neighbour[start[source[e]]] = target[e];
    edge[--start[target[e]]] = e;
    neighbour[start[target[e]]] = source[e];
  }
  return { start, edge, neighbour };
}
