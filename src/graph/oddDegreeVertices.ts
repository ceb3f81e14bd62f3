import type { Graph } from "./Graph.js";

/** The vertices of odd degree, in increasing order. A self-loop counts twice. */
export function oddDegreeVertices({ vertexIds, source, target }: Graph): Int32Array {
  const parity = new Uint8Array(vertexIds.length);
  for (let e = 0; e < source.length; e++) {
    parity[source[e]] ^= 1;
    parity[target[e]] ^= 1;
  }
  const odd: number[] = [];
  for (let v = 0; v < parity.length; v++) if (parity[v] === 1) odd.push(v);
  return Int32Array.from(odd);
}
