import type { Progress } from "../Progress.js";
import type { FinishedMatching } from "./Matching.js";
import { NO_EDGE } from "./Network.js";
import { NO_CENTRE, NO_REGION } from "./Regions.js";

export const NO_SET = -1;

/**
 * A finished matching as seen on the core graph. Stars with one arm only lengthen a path, so they are left out:
 * the other regions are its odd *sets*, and their links, drawn out to core sites at both ends, are its *paths*.
 */
export class Skeleton {
  /** Per set, parents before children. */
  readonly parent: number[] = [];
  readonly weight: number[] = [];
  /** The set's only site, or `NO_CENTRE` for a set of several. */
  readonly loneSite: number[] = [];
  /** Outermost sets come first, and those at `2i` and `2i + 1` are matched to each other. */
  readonly outermostCount: number;
  /** Per site, the smallest set that holds it; `NO_SET` outside the core. */
  readonly setOfSite: Int32Array;

  /** Per path: its end sites, its cost, and the smallest set that holds both ends. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly cost: number[] = [];
  readonly within: number[] = [];
  /** Path `p` has the edges from `edges[firstEdge[p]]` up to but not including `edges[firstEdge[p + 1]]`. */
  readonly firstEdge = [0];
  readonly edges: number[] = [];

  constructor(
    private readonly matching: FinishedMatching,
    progress: Progress,
  ) {
    const { network, regions, clusters, trees, outermost } = matching;
    const { firstChild, sibling, link } = regions;
    this.setOfSite = new Int32Array(network.siteCount).fill(NO_SET);
    const queue: number[] = [];
    for (let i = 0; i < outermost.length; i++) {
      const arc = trees.mateArc[outermost[i]];
      if (arc % 2 === 1) continue;
      queue.push(clusters.region[outermost[i]], clusters.region[trees.across(arc)]);
      this.parent.push(NO_SET, NO_SET);
      this.addPath(arc, NO_SET);
      progress.step(4);
    }
    this.outermostCount = queue.length;

    for (let set = 0; set < queue.length; set++) {
      let region = queue[set];
      let weight = clusters.weight[region];
      while (this.hasOneArm(region)) weight += clusters.weight[(region = firstChild[region])];
      this.weight.push(weight);
      this.loneSite.push(firstChild[region] === NO_REGION ? region : NO_CENTRE);
      if (regions.isStar(region)) this.setOfSite[region] = set;
      for (let child = firstChild[region]; child !== NO_REGION; child = sibling[child]) {
        queue.push(child);
        this.parent.push(set);
        this.addPath(link[child], set);
      }
      progress.step(4);
    }
  }

  private hasOneArm(region: number): boolean {
    const { firstChild, sibling } = this.matching.regions;
    return firstChild[region] !== NO_REGION && sibling[firstChild[region]] === NO_REGION;
  }

  private addPath(arc: number, within: number): void {
    const { head, instance } = this.matching.network;
    const firstEdge = this.edges.length;
    this.addEdge(arc);
    this.from.push(this.descend(head[arc ^ 1]));
    this.to.push(this.descend(head[arc]));
    this.within.push(within);
    let cost = 0;
    for (let i = firstEdge; i < this.edges.length; i++) cost += instance.cost[this.edges[i]];
    this.cost.push(cost);
    this.firstEdge.push(this.edges.length);
  }

  /** Follows the way by which `site` was reached, back to a core site. */
  private descend(site: number): number {
    const { network, regions } = this.matching;
    while (this.hasOneArm(site)) {
      const spoke = regions.link[regions.firstChild[site]];
      this.addEdge(spoke);
      site = network.head[spoke ^ 1];
    }
    return site;
  }

  private addEdge(arc: number): void {
    const edge = this.matching.network.edgeOf(arc);
    if (edge !== NO_EDGE) this.edges.push(edge);
  }
}
