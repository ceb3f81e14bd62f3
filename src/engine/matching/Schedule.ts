import { createAmounts, type Amounts } from "../Amounts.js";
import { grown } from "../grown.js";
import type { Progress } from "../Progress.js";
import { RadixQueue } from "../RadixQueue.js";
import type { Clusters } from "./Clusters.js";
import { NO_ARC, type Network } from "./Network.js";
import type { Regions } from "./Regions.js";

/** What `next` returns when nothing will ever happen again. */
export const NO_EVENT = -(2 ** 30);

/**
 * Finds what happens next as the regions grow and shrink: a link becomes tight, or a weight reaches 0.
 *
 * Every link whose slack is falling is queued for no later than the moment it becomes tight. So sites need
 * watching only when their cluster's rate goes up; an entry that comes up too early is queued again.
 */
export class Schedule {
  private readonly queue: RadixQueue;
  /** Per link, one more than the earliest time it is queued for; 0 when it is not queued. */
  private due: Amounts;
  /** Runs of sites to watch, as pairs of first site and count. They wait until all rates are settled. */
  private readonly pending: Int32Array;
  private pendingLength = 0;

  constructor(
    private readonly network: Network,
    private readonly regions: Regions,
    private readonly clusters: Clusters,
    readonly progress: Progress,
  ) {
    this.queue = new RadixQueue(2 * network.linkCount, network.amountLimit);
    this.due = createAmounts(network.length.length, network.amountLimit);
    this.pending = new Int32Array(4 * network.siteLimit);
  }

  /** Watches `count` sites of a region from `site` on. */
  watchSites(site: number, count: number): void {
    const { pending, pendingLength } = this;
    pending[pendingLength] = site;
    pending[pendingLength + 1] = count;
    this.pendingLength = pendingLength + 2;
  }

  /** For a cluster that has begun to shrink. */
  watchWeight(cluster: number): void {
    const time = this.emptyAt(cluster);
    if (time >= 0) this.queue.push(time, ~cluster);
  }

  /** To be called after the network has gained links. */
  makeRoom(): void {
    const room = this.network.length.length;
    if (this.due.length < room) this.due = grown(this.due, room);
  }

  /**
   * Moves time on to the next event. Returns a tight arc out of a growing cluster, or `~cluster` for a
   * shrinking cluster whose weight is 0, or `NO_EVENT`.
   */
  next(): number {
    if (this.pendingLength > 0) this.queuePendingSites();
    const { queue, clusters, due } = this;
    const { head, length } = this.network;
    const { clusterOf, rate, base, offset } = clusters;
    while (queue.size > 0) {
      this.progress.step(1);
      const link = queue.pop();
      const time = (clusters.now = queue.key);
      if (link < 0) {
        if (clusterOf[~link] === ~link && rate[~link] < 0 && this.emptyAt(~link) === time) return link;
        continue;
      }
      if (due[link] !== time + 1) continue;
      due[link] = 0;
      const from = head[2 * link + 1];
      const to = head[2 * link];
      const near = clusterOf[from];
      const far = clusterOf[to];
      const speed = rate[near] + rate[far];
      if (speed <= 0 || near === far) continue;
      const tightAt = (length[link] - offset[from] - base[near] - offset[to] - base[far]) / speed;
      if (tightAt === time) return 2 * link + (rate[near] > 0 ? 0 : 1);
      due[link] = tightAt + 1;
      queue.push(tightAt, link);
    }
    return NO_EVENT;
  }

  private queuePendingSites(): void {
    const { pending, pendingLength, due, queue } = this;
    const { nextSite } = this.regions;
    const { firstArc, nextArc, head, length } = this.network;
    const { clusterOf, rate, base, offset } = this.clusters;
    for (let i = 0; i < pendingLength; i += 2) {
      for (let left = pending[i + 1], site = pending[i]; left > 0; left--, site = nextSite[site]) {
        const near = clusterOf[site];
        let steps = 1;
        for (let arc = firstArc[site]; arc !== NO_ARC; arc = nextArc[arc], steps++) {
          const neighbour = head[arc];
          const far = clusterOf[neighbour];
          if (near === far) continue;
          const speed = rate[near] + rate[far];
          if (speed <= 0) continue;
          const link = arc >> 1;
          const tightAt = (length[link] - offset[site] - base[near] - offset[neighbour] - base[far]) / speed;
          const queuedFor = due[link];
          if (queuedFor !== 0 && queuedFor <= tightAt + 1) continue;
          due[link] = tightAt + 1;
          queue.push(tightAt, link);
        }
        this.progress.step(steps);
      }
    }
    this.pendingLength = 0;
  }

  /**
   * When a shrinking cluster's weight reaches 0. A lone site that takes exactly one edge gives -1, since it shrinks on
   * past 0: from there, its bound has a price.
   */
  private emptyAt(cluster: number): number {
    const { clusters } = this;
    const region = clusters.region[cluster];
    if (region === cluster && this.network.capacity[cluster] === 1) return -1;
    return clusters.weight[region] + clusters.base[cluster];
  }
}
