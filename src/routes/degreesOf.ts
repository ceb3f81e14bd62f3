import type { Graph } from "../graph/Graph.js";

/** Each vertex's degree in a list of edges. A self-loop counts twice. */
export function degreesOf({ vertexIds, source, target }: Graph, edges: Iterable<number>): Int32Array {
  const degrees = new Int32Array(vertexIds.length);
  for (const edge of edges) {
    degrees[source[edge]]++;
    degrees[target[edge]]++;
  }
  return degrees;
}
