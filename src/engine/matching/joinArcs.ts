import type { FinishedMatching } from "./Matching.js";
import { NO_REGION } from "./Regions.js";

/** One arc of each link in the join of a finished matching. */
export function joinArcs({ network, regions, clusters, trees, outermost }: FinishedMatching): number[] {
  const { head } = network;
  const { parent, firstChild, sibling, link } = regions;
  const arcs: number[] = [];
  // Pairs of a region and the site at which the join enters it.
  const entered: number[] = [];

  const completeCycle = (cycle: number, served: number): void => {
    const after = (member: number): number =>
      sibling[member] === NO_REGION ? firstChild[cycle] : sibling[member];
    for (let first = after(served); first !== served; first = after(after(first))) {
      arcs.push(link[first]);
      entered.push(first, head[link[first] ^ 1], after(first), head[link[first]]);
    }
  };

  for (let i = 0; i < outermost.length; i++) {
    const arc = trees.mateArc[outermost[i]];
    if (arc % 2 === 0) arcs.push(arc);
    entered.push(clusters.region[outermost[i]], head[arc ^ 1]);
  }
  while (entered.length > 0) {
    // Every region from the site's own star up to the entered one is entered there.
    let region = entered.pop()!;
    const top = entered.pop()!;
    for (let served = NO_REGION; served !== top; served = region, region = parent[region]) {
      if (!regions.isStar(region)) {
        completeCycle(region, served);
        continue;
      }
      for (let arm = firstChild[region]; arm !== NO_REGION; arm = sibling[arm]) {
        if (arm === served) continue;
        arcs.push(link[arm]);
        entered.push(arm, head[link[arm] ^ 1]);
      }
    }
  }
  return arcs;
}
