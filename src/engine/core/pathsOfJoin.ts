import { adjacency } from "../../graph/adjacency.js";
import type { Core, Path } from "./Core.js";

/** Takes a join without cycles apart into paths between core vertices. */
export function pathsOfJoin(core: Core, join: Int32Array): Path[] {
  const { vertexCount, source, target } = core.instance;
  const { start, edge, neighbour } = adjacency(
    vertexCount,
    join.map((e) => source[e]),
    join.map((e) => target[e]),
  );
  const isUsed = new Uint8Array(join.length);
  const nextSlot = start.slice();
  const unusedSlotAt = (vertex: number): number => {
    while (nextSlot[vertex] < start[vertex + 1] && isUsed[edge[nextSlot[vertex]]]) nextSlot[vertex]++;
    return nextSlot[vertex] < start[vertex + 1] ? nextSlot[vertex] : -1;
  };

  const paths: Path[] = [];
  for (const from of core.vertices) {
    while (unusedSlotAt(from) >= 0) {
      const edges: number[] = [];
      let vertex = from;
      do {
        const slot = unusedSlotAt(vertex);
        isUsed[edge[slot]] = 1;
        edges.push(join[edge[slot]]);
        vertex = neighbour[slot];
      } while (!core.has(vertex));
      paths.push(core.path(from, edges));
    }
  }
  return paths;
}
