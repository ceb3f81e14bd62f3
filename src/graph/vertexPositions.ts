import type { Graph } from "./Graph.js";

const cache = new WeakMap<readonly string[], ReadonlyMap<string, number>>();

/** Each vertex's position by its id. Built once per graph. */
export function vertexPositions({ vertexIds }: Pick<Graph, "vertexIds">): ReadonlyMap<string, number> {
  const known = cache.get(vertexIds);
  if (known !== undefined) return known;
  const positions = new Map<string, number>();
  for (let v = 0; v < vertexIds.length; v++) positions.set(vertexIds[v], v);
  cache.set(vertexIds, positions);
  return positions;
}
