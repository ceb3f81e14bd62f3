import type { CutForest } from "../../graph/CutForest.js";
import { cutForest } from "../cutForest.js";
import type { Matching } from "../matching/Matching.js";
import { NO_EDGE } from "../matching/Network.js";
import { NO_CENTRE, NO_REGION } from "../matching/Regions.js";
import type { Progress } from "../Progress.js";
import { Core } from "./Core.js";

export interface Seed {
  readonly core: Core;
  readonly cuts: CutForest;
  /** Per row of the LP, whether the starting basis holds it at its bound. Every path starts in the basis. */
  readonly isRowTight: Uint8Array;
}

/**
 * The core of a finished matching: its links become the paths and its regions the cuts.
 *
 * Each region inside another has one link and each matched pair has one, and the regions' equations determine
 * their values. So all those paths, with one row of each pair left loose, are an optimal basis. Split vertices
 * spoil the count a little, and HiGHS mends that.
 */
export function seedFromMatching(matching: Matching, progress: Progress): Seed {
  const core = coreVertices(matching);
  const { regions, clusters, trees, network } = matching;
  const { firstChild, sibling, centre, link, firstSite } = regions;
  const { vertexCount, isTerminal } = network.instance;
  const isRowTight = new Uint8Array(core.vertices.length + regions.count);
  const innermostCut = new Int32Array(vertexCount).fill(-1);
  const parents: number[] = [];

  const cutAround = new Int32Array(regions.count).fill(-1);
  const isLoose = new Uint8Array(regions.count);
  const queue = regions.outermost();
  for (const region of queue) {
    const arc = trees.mateArc[clusters.clusterOf[firstSite[region]]];
    if (arc % 2 === 1) continue;
    const mate = clusters.region[trees.across(arc)];
    // The tight row takes both weights, and only a bound's row can take a negative sum.
    isLoose[clusters.weight(region) < clusters.weight(mate) ? mate : region] = 1;
    addPath(matching, core, arc);
  }

  for (let i = 0; i < queue.length; i++) {
    let region = queue[i];
    let cut = cutAround[region];
    const isTight = 1 - isLoose[region];
    while (isOnAPath(matching, centre[region])) region = firstChild[region];
    const site = centre[region];
    if (firstChild[region] === NO_REGION) {
      isRowTight[core.position[network.vertexOf(site)]] |= isTight;
    } else {
      cut = parents.push(cut) - 1;
      isRowTight[core.vertices.length + cut] = isTight;
    }
    if (site !== NO_CENTRE && site < vertexCount) innermostCut[site] = cut;
    for (let child = firstChild[region]; child !== NO_REGION; child = sibling[child]) {
      addPath(matching, core, link[child]);
      cutAround[child] = cut;
      queue.push(child);
    }
    progress.step(8);
  }

  const rowCount = dropEvenCuts(
    core,
    parents,
    innermostCut,
    isRowTight.subarray(core.vertices.length),
    isTerminal,
  );
  core.cuts.nest(parents, innermostCut);
  return { core, cuts: cutForest(parents, innermostCut), isRowTight: isRowTight.subarray(0, rowCount) };
}

/** The terminals, and the vertices where paths meet. Those whose bounds came into play are active. */
function coreVertices(matching: Matching): Core {
  const { network, regions } = matching;
  const core = new Core(network.instance);
  for (let vertex = 0; vertex < network.instance.vertexCount; vertex++) {
    if (regions.home[vertex] === NO_REGION || isOnAPath(matching, vertex)) continue;
    core.include(vertex);
    if (network.capacity[vertex] === 1) core.isActive[vertex] = 1;
  }
  return core;
}

/** Whether `site` centres a star with one arm, which adds nothing to the core but a step on a path. */
function isOnAPath({ regions }: Matching, site: number): boolean {
  if (site === NO_CENTRE) return false;
  const arm = regions.firstChild[regions.home[site]];
  return arm !== NO_REGION && regions.sibling[arm] === NO_REGION;
}

/** Extends `arc` both ways to core vertices. */
function addPath(matching: Matching, core: Core, arc: number): void {
  const { network, regions } = matching;
  if (network.edgeOf(arc) === NO_EDGE) return;
  const edges: number[] = [];
  const descend = (site: number): number => {
    while (isOnAPath(matching, site)) {
      const spoke = regions.link[regions.firstChild[regions.home[site]]];
      edges.push(network.edgeOf(spoke));
      site = network.head[spoke ^ 1];
    }
    return network.vertexOf(site);
  };
  const from = descend(network.head[arc ^ 1]);
  edges.reverse().push(network.edgeOf(arc));
  if (descend(network.head[arc]) !== from) core.paths.push(core.path(from, edges));
}

/** A region of weight 0 may hold only some copies of a vertex, and so be no odd set. Returns the rows left. */
function dropEvenCuts(
  core: Core,
  parents: number[],
  innermostCut: Int32Array,
  isCutTight: Uint8Array,
  isTerminal: Uint8Array,
): number {
  const isOdd = new Uint8Array(parents.length);
  for (const vertex of core.vertices)
    if (innermostCut[vertex] >= 0) isOdd[innermostCut[vertex]] ^= isTerminal[vertex];
  for (let cut = parents.length - 1; cut >= 0; cut--)
    if (parents[cut] >= 0) isOdd[parents[cut]] ^= isOdd[cut];
  const renumbered = new Int32Array(parents.length);
  let kept = 0;
  for (let cut = 0; cut < parents.length; cut++) {
    const parent = parents[cut] < 0 ? -1 : renumbered[parents[cut]];
    renumbered[cut] = isOdd[cut] ? kept : parent;
    if (!isOdd[cut]) continue;
    isCutTight[kept] = isCutTight[cut];
    parents[kept++] = parent;
  }
  parents.length = kept;
  for (const vertex of core.vertices)
    if (innermostCut[vertex] >= 0) innermostCut[vertex] = renumbered[innermostCut[vertex]];
  return core.vertices.length + kept;
}
