import type { EdgeInput } from "../graph/buildGraph.js";
import type { ArcCounts } from "./Reader.js";

export interface Merged extends Required<ArcCounts> {
  readonly edges: EdgeInput[];
  /** The position of each among the links. */
  readonly origins: number[];
}

/** Makes one edge of each arc and a later, opposite arc of equal cost. It is required if either was. */
export function mergeArcs(
  links: readonly EdgeInput[],
  isArc: (link: number) => boolean = () => true,
): Merged {
  const unpaired = new Map<string, number[]>();
  const [edges, origins]: [EdgeInput[], number[]] = [[], []];
  let arcCount = 0;
  for (const [i, link] of links.entries()) {
    if (isArc(i)) {
      arcCount++;
      const partner = unpaired.get(keyOf(link.target, link.source, link.cost))?.pop();
      if (partner !== undefined) {
        if (link.required !== false) edges[partner] = { ...edges[partner], required: true };
        continue;
      }
      const key = keyOf(link.source, link.target, link.cost);
      if (!unpaired.get(key)?.push(edges.length)) unpaired.set(key, [edges.length]);
    }
    edges.push(link);
    origins.push(i);
  }
  const mergedArcCount = links.length - edges.length;
  return { edges, origins, mergedArcCount, oneWayArcCount: arcCount - 2 * mergedArcCount };
}

/** A street's length may differ in its last digits when its pieces were added up from the other end. */
function keyOf(from: string, to: string, cost: number): string {
  return `${from}\0${to}\0${Number.isInteger(cost) ? cost : Number(cost.toPrecision(12))}`;
}

export const OPPOSITES_KEPT =
  "Some edges are listed in both directions, and were kept as parallel edges. " +
  "If each pair is one two-way street, set directed (--directed).";
