import { NO_CENTRE, NO_REGION, type Regions } from "./Regions.js";

/** The cluster of the sites in no region. Its level and rate stay 0. */
export const UNCLAIMED = 0;

/**
 * The dual solution as it changes with time. A cluster is the handle of an outermost region, whose weight
 * changes at the cluster's `rate` of 1, 0 or -1.
 *
 * Nothing is updated as time passes. A cluster's *level* is `base + rate * now`, and a site's *radius* (the
 * weight of all regions around it) is its `offset` plus that level. When regions merge or part, the largest
 * keeps the cluster, so that only the sites of the smaller ones are touched.
 */
export class Clusters {
  now = 0;
  /** Per site. */
  readonly clusterOf: Int32Array;
  readonly offset: Float64Array;
  /** Per cluster. */
  readonly region: Int32Array;
  readonly rate: Int8Array;
  readonly base: Float64Array;
  /** Per region: its weight, less its cluster's level while it is outermost. */
  private readonly storedWeight: Float64Array;
  private readonly spare: Int32Array;
  private spareCount = 0;
  private count = 1;

  constructor(private readonly regions: Regions) {
    const siteLimit = regions.home.length;
    this.clusterOf = new Int32Array(siteLimit);
    this.offset = new Float64Array(siteLimit);
    this.region = new Int32Array(siteLimit + 1);
    this.rate = new Int8Array(siteLimit + 1);
    this.base = new Float64Array(siteLimit + 1);
    this.spare = new Int32Array(siteLimit);
    this.storedWeight = new Float64Array(regions.parent.length);
  }

  level(cluster: number): number {
    return this.base[cluster] + this.rate[cluster] * this.now;
  }

  radius(site: number): number {
    return this.offset[site] + this.level(this.clusterOf[site]);
  }

  /** Negative only for a lone site of capacity 1, where it is minus the price of the bound. */
  weight(region: number): number {
    const { parent, firstSite } = this.regions;
    if (parent[region] !== NO_REGION) return this.storedWeight[region];
    return this.storedWeight[region] + this.level(this.clusterOf[firstSite[region]]);
  }

  setRate(cluster: number, rate: number): void {
    this.base[cluster] += (this.rate[cluster] - rate) * this.now;
    this.rate[cluster] = rate;
  }

  /** Makes a still cluster of one unclaimed site. */
  plant(site: number): number {
    const cluster = this.create(0);
    this.cover(cluster, this.regions.create(site));
    return cluster;
  }

  /** Wraps a cluster in a star on the unclaimed `site`, which `arc` leads to. */
  absorb(cluster: number, site: number, arc: number): void {
    const star = this.regions.create(site);
    this.bury(cluster, star, arc);
    this.cover(cluster, star);
  }

  /** Wraps clusters in a star on the unclaimed `centre`, or in a cycle. Returns the one that lives on. */
  merge(centre: number, members: readonly number[], links: readonly number[]): number {
    const { size } = this.regions;
    let largest = members[0];
    for (let i = 1; i < members.length; i++) {
      if (size[this.region[members[i]]] > size[this.region[largest]]) largest = members[i];
    }
    const region = this.regions.create(centre);
    for (let i = members.length - 1; i >= 0; i--) {
      const member = members[i];
      this.bury(member, region, links[i]);
      if (member === largest) continue;
      this.moveSites(this.region[member], member, largest);
      this.spare[this.spareCount++] = member;
    }
    this.cover(largest, region);
    return largest;
  }

  /** Undoes the merge of a cluster whose weight is 0. Returns its children's clusters, in order and at its rate. */
  unwrap(cluster: number): number[] {
    const { size } = this.regions;
    const centre = this.regions.centre[this.region[cluster]];
    if (centre !== NO_CENTRE) {
      this.clusterOf[centre] = UNCLAIMED;
      this.offset[centre] = 0;
    }
    const parts = this.regions.remove(this.region[cluster]);
    if (parts.length === 0) this.spare[this.spareCount++] = cluster;
    let largest = NO_REGION;
    for (let i = 0; i < parts.length; i++) if (size[parts[i]] > size[largest]) largest = parts[i];
    for (let i = 0; i < parts.length; i++) {
      const child = parts[i];
      const part = child === largest ? cluster : this.create(this.rate[cluster]);
      if (part !== cluster) this.moveSites(child, cluster, part);
      this.region[part] = child;
      this.storedWeight[child] -= this.level(part);
      parts[i] = part;
    }
    return parts;
  }

  private create(rate: number): number {
    const cluster = this.spareCount > 0 ? this.spare[--this.spareCount] : this.count++;
    this.rate[cluster] = rate;
    this.base[cluster] = 0;
    return cluster;
  }

  private bury(cluster: number, parent: number, link: number): void {
    const child = this.region[cluster];
    this.storedWeight[child] += this.level(cluster);
    this.regions.adopt(parent, child, link);
  }

  /** Makes a new region the cluster's outermost one, with weight 0. */
  private cover(cluster: number, region: number): void {
    const level = this.level(cluster);
    const centre = this.regions.centre[region];
    this.region[cluster] = region;
    this.storedWeight[region] = 0 - level;
    if (centre === NO_CENTRE) return;
    this.clusterOf[centre] = cluster;
    this.offset[centre] = 0 - level;
  }

  private moveSites(region: number, from: number, to: number): void {
    const { clusterOf, offset } = this;
    const { firstSite, nextSite, size } = this.regions;
    const shift = this.level(from) - this.level(to);
    for (let left = size[region], site = firstSite[region]; left > 0; left--, site = nextSite[site]) {
      clusterOf[site] = to;
      offset[site] += shift;
    }
  }
}
