import type { Matching } from "./Matching.js";
import { NO_ARC } from "./Network.js";

/**
 * The vertices that block a matching which can grow no further. By then every inner cluster is a lone bounded site,
 * and outer clusters touch nothing else. Those within reach of one root are one too few for the outer ones.
 */
export function readBarrier({ network, regions, clusters, trees }: Matching): Int32Array {
  const { source, target, capacity } = network.instance;
  const { clusterOf, region } = clusters;
  const root = clusterOf.find((cluster) => clusters.rate[cluster] > 0 && trees.mateArc[cluster] === NO_ARC);
  const outer = new Set([root!]);
  const barrier = new Set<number>();
  for (const cluster of outer) {
    let site = cluster;
    for (let left = regions.size[region[cluster]]; left > 0; left--, site = regions.nextSite[site]) {
      for (const arc of network.arcsFrom(site)) {
        const inner = trees.across(arc);
        if (inner === cluster) continue;
        barrier.add(network.vertexOf(network.head[arc]));
        outer.add(trees.across(trees.mateArc[inner]));
      }
    }
  }
  const isOuter = (vertex: number): boolean => outer.has(clusterOf[network.numbering.siteOfVertex[vertex]]);
  // The network has no links to vertices bounded at 0.
  for (let edge = 0; edge < source.length; edge++) {
    if (capacity[source[edge]] === 0 && isOuter(target[edge])) barrier.add(source[edge]);
    if (capacity[target[edge]] === 0 && isOuter(source[edge])) barrier.add(target[edge]);
  }
  return Int32Array.from(barrier).sort();
}
