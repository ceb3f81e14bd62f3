import { indicesWhere } from "../../graph/indicesWhere.js";
import { UNBOUNDED, type Instance } from "../../graph/Instance.js";
import { loweredBounds } from "../../graph/loweredBounds.js";

/**
 * The terminals, in increasing order, and the bounds that an iteration's LP was solved for: the instance's own,
 * lowered to the right parity, with each edge fixed before it taken out at both ends.
 */
export function residualInstance(instance: Instance, fixedBefore: Int32Array): Omit<Instance, "graph"> {
  const { source, target } = instance.graph;
  const isTerminal = new Uint8Array(instance.bounds.length);
  for (const terminal of instance.terminals) isTerminal[terminal] = 1;
  const bounds = instance.bounds.slice();
  for (const vertex of loweredBounds(instance)) bounds[vertex]--;

  function takeEdgeAt(vertex: number): void {
    isTerminal[vertex] ^= 1;
    if (bounds[vertex] !== UNBOUNDED) bounds[vertex]--;
  }
  for (const edge of fixedBefore) {
    takeEdgeAt(source[edge]);
    takeEdgeAt(target[edge]);
  }

  return { terminals: indicesWhere(isTerminal.length, (vertex) => isTerminal[vertex] === 1), bounds };
}
