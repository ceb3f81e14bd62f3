export const NO_REGION = 0;
export const NO_CENTRE = -1;

/**
 * The nested odd sets of sites that carry the dual weights. A region is one of two shapes:
 *
 * - A **star** is a centre site with child regions, each tied to the centre by its `link`. A terminal starts
 *   as a star with no child, and a region that reaches a plain vertex becomes the only child of a star on it.
 * - A **cycle** (a blossom) is an odd ring of child regions, each tied to the next by its `link`.
 *
 * Either way, wherever one join edge enters the region, the links complete the join inside it.
 *
 * Children form a list from `firstChild` through `sibling`. A region's sites are `size` consecutive entries
 * of the `nextSite` list, starting at `firstSite`.
 */
export class Regions {
  readonly parent: Int32Array;
  readonly firstChild: Int32Array;
  readonly sibling: Int32Array;
  /** An arc out of the region. */
  readonly link: Int32Array;
  readonly centre: Int32Array;
  readonly size: Int32Array;
  readonly firstSite: Int32Array;
  readonly lastSite: Int32Array;
  readonly nextSite: Int32Array;
  /** Per site, the star that it is the centre of. */
  readonly home: Int32Array;
  /** One more than the highest region number so far. */
  count = 1;
  private firstSpare = NO_REGION;

  constructor(siteLimit: number) {
    // Each site centres at most one star, and each cycle joins at least three regions.
    const limit = siteLimit + (siteLimit >> 1) + 2;
    this.parent = new Int32Array(limit);
    this.firstChild = new Int32Array(limit);
    this.sibling = new Int32Array(limit);
    this.link = new Int32Array(limit);
    this.centre = new Int32Array(limit);
    this.size = new Int32Array(limit);
    this.firstSite = new Int32Array(limit);
    this.lastSite = new Int32Array(limit);
    this.nextSite = new Int32Array(siteLimit);
    this.home = new Int32Array(siteLimit);
  }

  /** A star on `centre` or, for `NO_CENTRE`, a cycle; with no child yet. */
  create(centre: number): number {
    let region = this.firstSpare;
    if (region === NO_REGION) region = this.count++;
    else this.firstSpare = this.sibling[region];
    this.parent[region] = this.firstChild[region] = NO_REGION;
    this.centre[region] = this.firstSite[region] = this.lastSite[region] = centre;
    this.size[region] = centre === NO_CENTRE ? 0 : 1;
    if (centre !== NO_CENTRE) this.home[centre] = region;
    return region;
  }

  /** Puts `child` before the region's other children. */
  adopt(region: number, child: number, link: number): void {
    this.parent[child] = region;
    this.link[child] = link;
    this.sibling[child] = this.firstChild[region];
    this.firstChild[region] = child;
    if (this.size[region] === 0) this.firstSite[region] = this.firstSite[child];
    else this.nextSite[this.lastSite[region]] = this.firstSite[child];
    this.lastSite[region] = this.lastSite[child];
    this.size[region] += this.size[child];
  }

  /** Removes an outermost region, and returns its children in order. */
  remove(region: number): number[] {
    const children: number[] = [];
    for (let child = this.firstChild[region]; child !== NO_REGION; child = this.sibling[child]) {
      this.parent[child] = NO_REGION;
      children.push(child);
    }
    if (this.centre[region] !== NO_CENTRE) this.home[this.centre[region]] = NO_REGION;
    this.size[region] = 0;
    this.sibling[region] = this.firstSpare;
    this.firstSpare = region;
    return children;
  }

  /** The regions in use that are inside no other. */
  outermost(): number[] {
    const found: number[] = [];
    for (let region = 1; region < this.count; region++) {
      if (this.parent[region] === NO_REGION && this.size[region] > 0) found.push(region);
    }
    return found;
  }
}
