import type { Progress } from "../Progress.js";
import { expandCycle } from "./expandCycle.js";
import { expandStar } from "./expandStar.js";
import { formCycle } from "./formCycle.js";
import type { Matching } from "./Matching.js";
import { NO_ARC } from "./Network.js";
import { NO_REGION } from "./Regions.js";
import { NO_EVENT } from "./Schedule.js";
import { NO_TREE } from "./Trees.js";

/**
 * The primal-dual blossom algorithm, run on the graph itself: a tree grows from every terminal at the same
 * pace until all have met a partner. Returns false when some never can.
 */
export function growMatching(matching: Matching, progress: Progress): boolean {
  const { clusters, schedule } = matching;
  let treeCount = plantTerminals(matching);
  let valueOfEndedTrees = 0;
  try {
    while (treeCount > 0) {
      const event = schedule.next();
      if (event === NO_EVENT) return false;
      if (event < 0) expand(matching, ~event);
      else if (followTightArc(matching, event)) {
        treeCount -= 2;
        valueOfEndedTrees += 2 * clusters.now;
      }
    }
    return true;
  } finally {
    // A tree has one more outer cluster than inner ones, so each raises the dual value at rate 1.
    progress.prove(Math.ceil((valueOfEndedTrees + treeCount * clusters.now) / 2));
  }
}

function plantTerminals({ network, clusters, trees }: Matching): number {
  const { terminals } = network.instance;
  const { siteOfVertex } = network.numbering;
  const sites = terminals.map((terminal) => siteOfVertex[terminal]).sort();
  for (let i = 0; i < sites.length; i++) trees.makeOuter(clusters.plant(sites[i]), i + 1, NO_ARC);
  return terminals.length;
}

/** `arc` leaves an outer cluster. Returns whether it joined two trees. */
function followTightArc(matching: Matching, arc: number): boolean {
  const { network, clusters, schedule, trees } = matching;
  const near = clusters.clusterOf[network.head[arc ^ 1]];
  const far = clusters.clusterOf[network.head[arc]];
  const tree = trees.treeOf[near];
  if (clusters.region[far] === NO_REGION) {
    clusters.absorb(near, far, arc);
    schedule.watchSites(far, 1);
  } else if (trees.treeOf[far] === NO_TREE) {
    const mateArc = trees.mateArc[far];
    trees.makeInner(far, tree, arc ^ 1, mateArc);
    trees.makeOuter(trees.across(mateArc), tree, mateArc ^ 1);
  } else if (trees.treeOf[far] === tree) {
    formCycle(matching, arc);
  } else {
    trees.augment(arc);
    trees.augment(arc ^ 1);
    return true;
  }
  return false;
}

/** Opens an inner cluster that can shrink no further. */
function expand(matching: Matching, cluster: number): void {
  const { regions, clusters, trees } = matching;
  const place = {
    tree: trees.treeOf[cluster],
    parentArc: trees.parentArc[cluster],
    mateArc: trees.mateArc[cluster],
  };
  const region = clusters.region[cluster];
  trees.leave(cluster);
  const links = clusters.unwrap(cluster);
  if (regions.isStar(region)) expandStar(matching, place, region, links);
  else expandCycle(trees, place, links);
}
