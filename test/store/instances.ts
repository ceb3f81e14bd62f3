import type { Instance } from "../../src/graph/Instance.js";
import { instanceOf } from "../support/instanceOf.js";

type Edge = [source: number, target: number, cost: number];

/** A path between two terminals. The join is all of it, and costs `edgeCount`. */
export function path(edgeCount: number): Instance {
  const edges = Array.from({ length: edgeCount }, (_, e): Edge => [e, e + 1, 1]);
  return instanceOf(edgeCount + 1, edges, [0, edgeCount]);
}

/** Four terminals, each at 0.1 from hub 0, and two of them 0.7 apart. A hub bound of 2 or 3 makes the join cost 0.9. */
export function star(hubBound: number): Instance {
  const spokes = [1, 2, 3, 4].map((leaf): Edge => [0, leaf, 0.1]);
  const instance = instanceOf(5, [...spokes, [1, 2, 0.7]], [1, 2, 3, 4]);
  instance.bounds[0] = hubBound;
  return instance;
}

/** A square grid of an even side with uneven costs, where every second vertex is a terminal. */
export function grid(side: number): Instance {
  const edges: Edge[] = [];
  const vertices = Array.from({ length: side * side }, (_, v) => v);
  for (const v of vertices) {
    if (v % side < side - 1) edges.push([v, v + 1, 1 + ((v * v * 31) % 97)]);
    if (v + side < vertices.length) edges.push([v, v + side, 1 + ((v * v * 17) % 89)]);
  }
  const terminals = vertices.filter((v) => (v + Math.floor(v / side)) % 2 === 0);
  return instanceOf(vertices.length, edges, terminals);
}
