import type { EdgeInput } from "../graph/buildGraph.js";
import type { ArcCounts } from "./Reader.js";

/** Makes one edge of each arc and a later, opposite arc of equal cost. Gives the positions of the edges that stay. */
export function mergeArcs(
  edges: readonly EdgeInput[],
  isArc: (edge: number) => boolean = () => true,
): Required<ArcCounts> & { kept: number[] } {
  const unpaired = new Map<string, number>();
  const kept: number[] = [];
  let arcCount = 0;
  for (const [e, { source, target, cost }] of edges.entries()) {
    if (!isArc(e)) {
      kept.push(e);
      continue;
    }
    arcCount++;
    // A street's length may differ in its last digits when its pieces were added up from the other end.
    const length = Number.isInteger(cost) ? cost : Number(cost.toPrecision(12));
    const [own, opposite] = [`${source}\0${target}\0${length}`, `${target}\0${source}\0${length}`];
    const waiting = unpaired.get(opposite);
    if (waiting === 1) unpaired.delete(opposite);
    else if (waiting) unpaired.set(opposite, waiting - 1);
    else {
      unpaired.set(own, (unpaired.get(own) ?? 0) + 1);
      kept.push(e);
    }
  }
  const mergedArcCount = edges.length - kept.length;
  return { kept, mergedArcCount, oneWayArcCount: arcCount - 2 * mergedArcCount };
}
