import { LP_TOLERANCE } from "../../engine/lp/highs.js";
import type { Progress } from "../../engine/Progress.js";
import type { EdgeValues } from "../../engine/SolveEvent.js";
import { adjacency } from "../../graph/adjacency.js";
import type { Graph } from "../../graph/Graph.js";
import { blocksWithin } from "./blocksWithin.js";

/** A round adds the smallest sets, with at most this many members in all, or one for each vertex. The larger ones often mend with them. */
const MIN_ROOM = 10_000;

/**
 * Splits crowded sets into their blocks in the LP's edges, and keeps the crowded ones. Their rows together say as much
 * as the sets' own, and are far shorter. Blocks in the solution's edges alone would be shorter still, but take many
 * more rounds.
 */
export function crowdedBlocks(
  graph: Graph,
  lpEdges: readonly number[],
  { edges, values }: EdgeValues,
  sets: readonly number[][],
  progress: Progress,
): number[][] {
  const [sources, targets] = [graph.source, graph.target].map((ends) => lpEdges.map((edge) => ends[edge]));
  const around = adjacency(graph.vertexIds.length, sources, targets);
  const valueOfEdge = new Map(Array.from(edges, (edge, i) => [edge, values[i]]));
  const valueOfColumn = lpEdges.map((edge) => valueOfEdge.get(edge) ?? 0);
  const isMember = new Uint8Array(graph.vertexIds.length);

  function excessOf(block: readonly number[]): number {
    let twiceInside = 0;
    for (const vertex of block) isMember[vertex] = 1;
    for (const vertex of block) {
      for (let slot = around.start[vertex]; slot < around.start[vertex + 1]; slot++) {
        if (isMember[around.neighbour[slot]]) twiceInside += valueOfColumn[around.edge[slot]];
      }
    }
    for (const vertex of block) isMember[vertex] = 0;
    return twiceInside / 2 - (block.length - 1);
  }

  const blocksOf = blocksWithin(around);
  const distinct = new Map<string, number[]>();
  for (const set of sets) {
    for (const block of blocksOf(set)) {
      if (excessOf(block) > LP_TOLERANCE) distinct.set(Int32Array.from(block).sort().join(), block);
    }
    progress.step(set.length);
  }
  let room = Math.max(MIN_ROOM, isMember.length);
  return [...distinct.values()]
    .sort((a, b) => a.length - b.length)
    .filter((block) => (room -= block.length) >= 0);
}
