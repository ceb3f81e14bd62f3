import { createAmounts, type Amounts } from "../Amounts.js";
import { grown } from "../grown.js";
import { UNLIMITED, type IntegerInstance } from "../IntegerInstance.js";
import type { Progress } from "../Progress.js";
import type { Numbering } from "./localNumbering.js";

export const NO_ARC = -1;

/** The `edgeOf` a link between two copies of one vertex. */
export const NO_EDGE = -1;

/** These take some 3 GB. */
const MAX_ADDED_LINKS = 2 ** 26;

/**
 * The graph that the matching runs on. It starts as the instance's own, with a site per vertex and a link per
 * edge. When a bound starts to bind, `split` adds sites and links.
 *
 * Link `l` has the arcs `2l` and `2l + 1`, so `arc ^ 1` is an arc's reverse and `head[arc ^ 1]` its tail.
 * A site's outgoing arcs form a list from `firstArc` through `nextArc`. Self-loops and the edges of
 * vertices bounded at 0 are in no list.
 */
export class Network {
  siteCount: number;
  linkCount: number;
  /** The most sites that splitting can lead to. */
  readonly siteLimit: number;
  /** No time, weight or offset passes this. Time stays below three times the dearest forest. */
  readonly amountLimit: number;
  readonly firstArc: Int32Array;
  /** How many join edges a site can take. */
  readonly capacity: Int32Array;
  head: Int32Array;
  nextArc: Int32Array;
  /** Twice the cost, which keeps every dual whole. */
  length: Amounts;
  private readonly originalOfCopy: number[] = [];
  private readonly edgeOfCopy: number[] = [];

  constructor(
    readonly instance: IntegerInstance,
    readonly numbering: Numbering,
  ) {
    const { vertexCount, capacity } = instance;
    const { vertexOfSite, edgeOfLink } = numbering;
    this.siteCount = vertexCount;
    this.linkCount = edgeOfLink.length;
    this.siteLimit = vertexCount + Math.min(2 * this.linkCount, copiesForAllBounds(instance));
    this.amountLimit = 12 * instance.forestLimit;
    this.firstArc = new Int32Array(this.siteLimit).fill(NO_ARC, 0, vertexCount);
    this.capacity = new Int32Array(this.siteLimit);
    for (let site = 0; site < vertexCount; site++) this.capacity[site] = capacity[vertexOfSite[site]];
    // Room that is never touched takes no memory.
    const linkRoom = this.linkCount + Math.min(2 * this.linkCount, 16 * (this.siteLimit - vertexCount)) + 1;
    this.head = new Int32Array(2 * linkRoom);
    this.nextArc = new Int32Array(2 * linkRoom);
    this.length = createAmounts(linkRoom, this.amountLimit);
    this.connectEdges();
  }

  vertexOf(site: number): number {
    const { vertexOfSite } = this.numbering;
    return vertexOfSite[site < vertexOfSite.length ? site : this.originalOfCopy[site - vertexOfSite.length]];
  }

  edgeOf(arc: number): number {
    const { edgeOfLink } = this.numbering;
    const link = arc >> 1;
    return link < edgeOfLink.length ? edgeOfLink[link] : this.edgeOfCopy[link - edgeOfLink.length];
  }

  /**
   * Whether `site` could not take `degree` join edges. A bound of the vertex's own degree or more never binds:
   * only free edges taken twice could pass it, and those cancel.
   */
  overflows(site: number, degree: number): boolean {
    if (degree <= this.capacity[site]) return false;
    const edges = new Set(this.arcsFrom(site).map((arc) => this.edgeOf(arc)));
    if (edges.size > this.capacity[site]) return true;
    this.capacity[site] = UNLIMITED;
    return false;
  }

  /**
   * Turns a full vertex into as many sites as its capacity. Each takes exactly one join edge, and free links
   * between them stand for capacity left unused. The vertex's own site stays as one of them.
   *
   * @param arcs all but one of the join's arcs out of the vertex.
   * @returns their replacements, each out of a new site of its own.
   */
  split(vertex: number, arcs: readonly number[], progress: Progress): number[] {
    const originals = this.arcsFrom(vertex);
    if (this.edgeOfCopy.length + arcs.length * (originals.length + arcs.length / 2) > MAX_ADDED_LINKS) {
      throw new Error(
        `A bound of ${this.capacity[vertex]} binds at a vertex with ${originals.length} edges, ` +
          "which takes more memory than the solver may use. Remove that bound, or some of those edges.",
      );
    }
    const sites = [vertex];
    this.capacity[vertex] = 1;
    return arcs.map((arc) => {
      progress.step(originals.length);
      const copy = this.siteCount++;
      this.originalOfCopy.push(vertex);
      this.firstArc[copy] = NO_ARC;
      this.capacity[copy] = 1;
      for (const twin of sites) this.addLink(copy, twin, 0, NO_EDGE);
      sites.push(copy);
      const firstCopiedArc = 2 * this.linkCount;
      for (const original of originals) {
        this.addLink(copy, this.head[original], this.length[original >> 1], this.edgeOf(original));
      }
      return firstCopiedArc + 2 * originals.indexOf(arc);
    });
  }

  arcsFrom(site: number): number[] {
    const arcs: number[] = [];
    for (let arc = this.firstArc[site]; arc !== NO_ARC; arc = this.nextArc[arc]) arcs.push(arc);
    return arcs;
  }

  private connectEdges(): void {
    const { source, target, cost } = this.instance;
    const { siteOfVertex, edgeOfLink } = this.numbering;
    const { capacity } = this;
    for (let link = 0; link < edgeOfLink.length; link++) {
      const edge = edgeOfLink[link];
      const from = siteOfVertex[source[edge]];
      const to = siteOfVertex[target[edge]];
      if (from !== to && capacity[from] > 0 && capacity[to] > 0) this.connect(link, from, to, 2 * cost[edge]);
    }
  }

  private addLink(from: number, to: number, length: number, edge: number): void {
    if (this.linkCount === this.length.length) {
      this.head = grown(this.head, 4 * this.linkCount);
      this.nextArc = grown(this.nextArc, 4 * this.linkCount);
      this.length = grown(this.length, 2 * this.linkCount);
    }
    this.edgeOfCopy.push(edge);
    this.connect(this.linkCount++, from, to, length);
  }

  private connect(link: number, from: number, to: number, length: number): void {
    const { head, nextArc, firstArc } = this;
    const arc = 2 * link;
    this.length[link] = length;
    head[arc] = to;
    head[arc + 1] = from;
    nextArc[arc] = firstArc[from];
    nextArc[arc + 1] = firstArc[to];
    firstArc[from] = arc;
    firstArc[to] = arc + 1;
  }
}

function copiesForAllBounds({ capacity }: IntegerInstance): number {
  let copies = 0;
  for (let v = 0; v < capacity.length; v++) {
    if (capacity[v] > 1 && capacity[v] !== UNLIMITED) copies += capacity[v] - 1;
  }
  return copies;
}
