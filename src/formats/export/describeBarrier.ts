import type { Barrier } from "../../graph/Answer.js";
import type { Instance } from "../../graph/Instance.js";
import { listVertices } from "../../graph/listVertices.js";

/** Why there is no join, in one plain sentence. */
export function describeBarrier({ graph, terminals, bounds }: Instance, barrier: Barrier): string {
  const { vertices, capacity, oddParts } = barrier;
  const names = (list: Int32Array): string => listVertices(graph, list);
  if (vertices.length === 0) {
    const parts = oddParts === 1 ? "1 part of the graph holds" : `${oddParts} parts of the graph each hold`;
    return `${parts} an odd number of terminals, and no edge leads from one part to another`;
  }

  const isTerminal = new Set(terminals);
  const blocked = vertices.filter((vertex) => bounds[vertex] === 0 && isTerminal.has(vertex));
  if (blocked.length === 1) return `${names(blocked)} is a terminal and so needs an edge, but its bound is 0`;
  if (blocked.length > 1)
    return `${names(blocked)} are terminals and so need an edge each, but their bounds are 0`;

  const isOne = vertices.length === 1;
  const edges = capacity === 0 ? "no edges" : capacity === 1 ? "1 edge" : `${capacity} edges`;
  const supply = `${names(vertices)} can take ${edges}${isOne || capacity === 0 ? "" : " between them"}`;
  const demand =
    oddParts === 1 ? "1 part of the graph needs one" : `${oddParts} parts of the graph each need one`;
  const sentence = `${supply}, but without ${isOne ? "it" : "them"} ${demand}`;

  const stated = vertices.reduce((sum, vertex) => sum + bounds[vertex], 0);
  if (stated === capacity) return sentence;
  const whose = isOne ? `its bound of ${stated} counts as ${capacity}` : `their bounds add up to ${stated}`;
  return `${sentence} (${whose}${isOne ? ", as" : ", but"} degrees are odd at terminals and even elsewhere)`;
}
