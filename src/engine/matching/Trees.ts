import type { Clusters } from "./Clusters.js";
import { NO_ARC, type Network } from "./Network.js";
import type { Regions } from "./Regions.js";
import type { Schedule } from "./Schedule.js";

export const NO_TREE = 0;
const END = -1;

/**
 * The matching between clusters, and the alternating trees that grow from the unmatched ones.
 *
 * An *outer* cluster grows; it is a root, or its mate is its parent. An *inner* cluster shrinks; its mate is
 * its child. A cluster in no tree stands still. Clusters refer to each other by arcs that leave them, which
 * stay true when clusters merge or part.
 */
export class Trees {
  readonly mateArc: Int32Array;
  /** Of an inner cluster. */
  readonly parentArc: Int32Array;
  readonly treeOf: Int32Array;
  /** A tree's clusters form a doubly linked list. */
  private readonly firstMember: Int32Array;
  private readonly nextMember: Int32Array;
  private readonly previousMember: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly regions: Regions,
    private readonly clusters: Clusters,
    private readonly schedule: Schedule,
  ) {
    const limit = network.siteLimit;
    this.mateArc = new Int32Array(limit);
    this.parentArc = new Int32Array(limit);
    this.treeOf = new Int32Array(limit);
    this.firstMember = new Int32Array(network.instance.terminals.length + 1).fill(END);
    this.nextMember = new Int32Array(limit);
    this.previousMember = new Int32Array(limit);
  }

  /** The cluster that `arc` leads to. */
  across(arc: number): number {
    return this.clusters.clusterOf[this.network.head[arc]];
  }

  /** The arc from a tree's cluster to its parent, or `NO_ARC` at the root. */
  upArc(cluster: number): number {
    return this.clusters.rate[cluster] > 0 ? this.mateArc[cluster] : this.parentArc[cluster];
  }

  makeOuter(cluster: number, tree: number, mateArc: number): void {
    this.mateArc[cluster] = mateArc;
    this.setRate(cluster, 1);
    this.enter(cluster, tree);
  }

  makeInner(cluster: number, tree: number, parentArc: number, mateArc: number): void {
    this.parentArc[cluster] = parentArc;
    this.mateArc[cluster] = mateArc;
    this.setRate(cluster, -1);
    this.enter(cluster, tree);
    this.schedule.watchWeight(cluster);
  }

  /** Matches the clusters at the two ends of `arc`, which are in no tree. */
  pair(arc: number): void {
    const near = this.across(arc ^ 1);
    const far = this.across(arc);
    this.mateArc[near] = arc;
    this.mateArc[far] = arc ^ 1;
    this.setRate(near, 0);
    this.setRate(far, 0);
  }

  /** Merges clusters into a star or cycle with the given rate, in no tree. */
  merge(centre: number, members: readonly number[], links: readonly number[], rate: number): number {
    for (let i = 0; i < members.length; i++) {
      this.leave(members[i]);
      this.setRate(members[i], rate);
    }
    return this.clusters.merge(centre, members, links);
  }

  /** Matches the outer cluster that `arc` leaves along it, flips the path to the root, and ends the tree. */
  augment(arc: number): void {
    const { mateArc, parentArc, treeOf } = this;
    let outer = this.across(arc ^ 1);
    const tree = treeOf[outer];
    while (mateArc[outer] !== NO_ARC) {
      const inner = this.across(mateArc[outer]);
      mateArc[outer] = arc;
      mateArc[inner] = parentArc[inner];
      arc = parentArc[inner] ^ 1;
      outer = this.across(parentArc[inner]);
    }
    mateArc[outer] = arc;
    for (let member = this.firstMember[tree]; member !== END; member = this.nextMember[member]) {
      treeOf[member] = NO_TREE;
      this.setRate(member, 0);
    }
  }

  /** Takes a cluster out of its tree, if it is in one, and keeps its rate. */
  leave(cluster: number): void {
    const tree = this.treeOf[cluster];
    if (tree === NO_TREE) return;
    const next = this.nextMember[cluster];
    const previous = this.previousMember[cluster];
    if (previous === END) this.firstMember[tree] = next;
    else this.nextMember[previous] = next;
    if (next !== END) this.previousMember[next] = previous;
    this.treeOf[cluster] = NO_TREE;
  }

  private enter(cluster: number, tree: number): void {
    const next = this.firstMember[tree];
    this.treeOf[cluster] = tree;
    this.nextMember[cluster] = next;
    this.previousMember[cluster] = END;
    if (next !== END) this.previousMember[next] = cluster;
    this.firstMember[tree] = cluster;
  }

  private setRate(cluster: number, rate: number): void {
    const { clusters } = this;
    const rise = rate - clusters.rate[cluster];
    if (rise > 0) {
      clusters.base[cluster] -= rise * clusters.now;
      this.schedule.watchSites(cluster, this.regions.size[clusters.region[cluster]]);
    } else clusters.base[cluster] += (0 - rise) * clusters.now;
    clusters.rate[cluster] = rate;
  }
}

/** Where an inner cluster stood in its tree. */
export interface InnerPlace {
  readonly tree: number;
  readonly parentArc: number;
  readonly mateArc: number;
}
