import { grown } from "../grown.js";
import type { Progress } from "../Progress.js";
import { RadixQueue } from "../RadixQueue.js";
import type { Clusters } from "./Clusters.js";
import { NO_ARC, type Network } from "./Network.js";
import { NO_REGION, type Regions } from "./Regions.js";

/** What `next` returns when nothing will ever happen again. */
export const NO_EVENT = ~0;

/**
 * Finds what happens next as the regions grow and shrink: a link becomes tight, or a weight reaches 0.
 *
 * Every link whose slack is falling is queued for no later than the moment it becomes tight. So sites need
 * watching only when their cluster's rate goes up; an entry that comes up too early is queued again.
 */
export class Schedule {
  private readonly queue: RadixQueue;
  /** Per link, one more than the earliest time it is queued for; 0 when it is not queued. */
  private due: Float64Array;
  /** Runs of sites to watch, as pairs of first site and count. They wait until all rates are settled. */
  private readonly pending: Int32Array;
  private pendingLength = 0;

  constructor(
    private readonly network: Network,
    private readonly regions: Regions,
    private readonly clusters: Clusters,
    private readonly progress: Progress,
  ) {
    this.queue = new RadixQueue(2 * network.linkCount);
    this.due = new Float64Array(network.length.length);
    this.pending = new Int32Array(4 * network.siteLimit);
  }

  watchSite(site: number): void {
    this.pending[this.pendingLength++] = site;
    this.pending[this.pendingLength++] = 1;
  }

  watchCluster(cluster: number): void {
    const region = this.clusters.region[cluster];
    this.pending[this.pendingLength++] = this.regions.firstSite[region];
    this.pending[this.pendingLength++] = this.regions.size[region];
  }

  /** For a cluster that has begun to shrink. */
  watchWeight(cluster: number): void {
    const { clusters } = this;
    const region = clusters.region[cluster];
    if (!this.mayGoNegative(region)) this.queue.push(clusters.now + clusters.weight(region), ~cluster);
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
    const { queue, clusters } = this;
    if (this.pendingLength > 0) this.queuePendingSites();
    while (queue.size > 0) {
      const item = queue.pop();
      const event = item < 0 ? this.confirmWeight(~item, queue.key) : this.confirmLink(item, queue.key);
      if (event === NO_EVENT) continue;
      clusters.now = queue.key;
      return event;
    }
    return NO_EVENT;
  }

  private confirmWeight(cluster: number, time: number): number {
    const { clusters } = this;
    const region = clusters.region[cluster];
    const isLive = clusters.clusterOf[this.regions.firstSite[region]] === cluster;
    if (!isLive || clusters.rate[cluster] >= 0 || this.mayGoNegative(region)) return NO_EVENT;
    return clusters.now + clusters.weight(region) === time ? ~cluster : NO_EVENT;
  }

  private confirmLink(link: number, time: number): number {
    if (this.due[link] !== time + 1) return NO_EVENT;
    this.due[link] = 0;
    const { head, length } = this.network;
    const { clusterOf, rate, base, offset } = this.clusters;
    const from = head[2 * link + 1];
    const to = head[2 * link];
    const near = clusterOf[from];
    const far = clusterOf[to];
    const speed = rate[near] + rate[far];
    if (speed <= 0 || near === far) return NO_EVENT;
    const tightAt = (length[link] - offset[from] - base[near] - offset[to] - base[far]) / speed;
    if (tightAt === time) return rate[near] > 0 ? 2 * link : 2 * link + 1;
    this.due[link] = tightAt + 1;
    this.queue.push(tightAt, link);
    return NO_EVENT;
  }

  private queuePendingSites(): void {
    const { pending } = this;
    const { nextSite } = this.regions;
    for (let i = 0; i < this.pendingLength; i += 2) {
      for (let left = pending[i + 1], site = pending[i]; left > 0; left--, site = nextSite[site]) {
        this.queueLinks(site);
      }
    }
    this.pendingLength = 0;
  }

  private queueLinks(site: number): void {
    const { due } = this;
    const { firstArc, nextArc, head, length } = this.network;
    const { clusterOf, rate, base, offset } = this.clusters;
    const near = clusterOf[site];
    const nearRate = rate[near];
    const reach = offset[site] + base[near];
    let steps = 1;
    for (let arc = firstArc[site]; arc !== NO_ARC; arc = nextArc[arc], steps++) {
      const neighbour = head[arc];
      const far = clusterOf[neighbour];
      const speed = nearRate + rate[far];
      if (speed <= 0 || near === far) continue;
      const link = arc >> 1;
      const tightAt = (length[link] - reach - offset[neighbour] - base[far]) / speed;
      if (due[link] !== 0 && due[link] <= tightAt + 1) continue;
      due[link] = tightAt + 1;
      this.queue.push(tightAt, link);
    }
    this.progress.step(steps);
  }

  /** A lone site that takes exactly one edge shrinks past 0: from there on, its bound has a price. */
  private mayGoNegative(region: number): boolean {
    const { firstChild, centre } = this.regions;
    return firstChild[region] === NO_REGION && this.network.capacity[centre[region]] === 1;
  }
}
