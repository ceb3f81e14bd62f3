import type { Progress } from "../Progress.js";
import { UNCLAIMED } from "./Clusters.js";
import { expandCycle } from "./expandCycle.js";
import { expandStar } from "./expandStar.js";
import { formCycle } from "./formCycle.js";
import type { Matching } from "./Matching.js";
import { NO_ARC } from "./Network.js";
import { NO_CENTRE } from "./Regions.js";
import { NO_EVENT } from "./Schedule.js";
import { NO_TREE } from "./Trees.js";

/**
 * The primal-dual blossom algorithm, run on the graph itself: a tree grows from every terminal at the same
 * pace until all have met a partner. Returns false when some never can.
 */
export function growMatching(matching: Matching, progress: Progress): boolean {
  const { clusters, schedule } = matching;
  let treeCount = plantTerminals(matching);
  let dualValue = 0;
  while (treeCount > 0) {
    const before = clusters.now;
    const event = schedule.next();
    if (event === NO_EVENT) return false;
    // A tree has one more outer cluster than inner ones, so each raises the dual value at rate 1.
    dualValue += treeCount * (clusters.now - before);
    progress.prove(Math.ceil(dualValue / 2));
    progress.step(1);
    if (event < 0) expand(matching, ~event);
    else if (followTightArc(matching, event)) treeCount -= 2;
  }
  return true;
}

function plantTerminals({ network, clusters, trees }: Matching): number {
  const { terminals } = network.instance;
  for (let i = 0; i < terminals.length; i++) trees.makeOuter(clusters.plant(terminals[i]), i + 1, NO_ARC);
  return terminals.length;
}

/** `arc` leaves an outer cluster. Returns whether it joined two trees. */
function followTightArc(matching: Matching, arc: number): boolean {
  const { network, clusters, schedule, trees } = matching;
  const near = trees.across(arc ^ 1);
  const far = trees.across(arc);
  const tree = trees.treeOf[near];
  if (far === UNCLAIMED) {
    clusters.absorb(near, network.head[arc], arc);
    schedule.watchSite(network.head[arc]);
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
  const centre = regions.centre[clusters.region[cluster]];
  trees.leave(cluster);
  const parts = clusters.unwrap(cluster);
  const links = parts.map((part) => regions.link[clusters.region[part]]);
  if (centre === NO_CENTRE) expandCycle(trees, place, parts, links);
  else expandStar(matching, place, centre, links);
}
