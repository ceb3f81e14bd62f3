import type { Matching } from "./Matching.js";
import { NO_CENTRE, NO_REGION } from "./Regions.js";

/** One arc of each link in the join of a finished matching. */
export function joinArcs({ network, regions, clusters, trees }: Matching): number[] {
  const { head } = network;
  const { parent, firstChild, sibling, link, centre, home, firstSite } = regions;
  const arcs: number[] = [];
  // Pairs of a region and the site at which the join enters it.
  const entered: number[] = [];

  const completeStar = (star: number, servedArm: number): void => {
    for (let arm = firstChild[star]; arm !== NO_REGION; arm = sibling[arm]) {
      if (arm === servedArm) continue;
      arcs.push(link[arm]);
      entered.push(arm, head[link[arm] ^ 1]);
    }
  };
  const completeCycle = (cycle: number, servedMember: number): void => {
    let first = sibling[servedMember] || firstChild[cycle];
    while (first !== servedMember) {
      const second = sibling[first] || firstChild[cycle];
      arcs.push(link[first]);
      entered.push(first, head[link[first] ^ 1], second, head[link[first]]);
      first = sibling[second] || firstChild[cycle];
    }
  };

  for (const region of regions.outermost()) {
    const arc = trees.mateArc[clusters.clusterOf[firstSite[region]]];
    if (arc % 2 === 0) arcs.push(arc);
    entered.push(region, head[arc ^ 1]);
  }
  for (let i = 0; i < entered.length; i += 2) {
    // Every region from the site's own star up to the entered one is entered there.
    for (
      let served = NO_REGION, region = home[entered[i + 1]];
      served !== entered[i];
      region = parent[region]
    ) {
      if (centre[region] === NO_CENTRE) completeCycle(region, served);
      else completeStar(region, served);
      served = region;
    }
  }
  return arcs;
}
