import { DisjointSets } from "./DisjointSets.js";
import type { Graph } from "./Graph.js";

/** The number of vertices in each connected component, largest first. */
export function componentSizes({ vertexIds, source, target }: Graph): Int32Array {
  const sets = new DisjointSets(vertexIds.length);
  for (let e = 0; e < source.length; e++) sets.unite(source[e], target[e]);
  const sizes = new Int32Array(vertexIds.length);
  for (let v = 0; v < sizes.length; v++) sizes[sets.leader(v)]++;
  return sizes
    .filter((size) => size > 0)
    .sort()
    .reverse();
}
