import type { Matching } from "./Matching.js";
import { NO_ARC } from "./Network.js";
import { NO_CENTRE } from "./Regions.js";
import { NO_TREE, type Trees } from "./Trees.js";

const PAST_ROOT = -1;

/** Shrinks the odd cycle that `arc` closes between two outer clusters of one tree into one outer cluster. */
export function formCycle({ trees }: Matching, arc: number): void {
  const near = trees.across(arc ^ 1);
  const far = trees.across(arc);
  const tree = trees.treeOf[near];
  const apex = commonAncestor(trees, near, far);

  // The ring runs from the apex down to `near`, across `arc`, and from `far` up again.
  const links = [arc];
  for (let member = near; member !== apex; member = trees.across(trees.upArc(member))) {
    links.push(trees.upArc(member) ^ 1);
  }
  links.reverse();
  for (let member = far; member !== apex; member = trees.across(trees.upArc(member))) {
    links.push(trees.upArc(member));
  }
  const members = links.map((link) => trees.across(link ^ 1));
  const mateArc = trees.mateArc[apex];
  trees.makeOuter(trees.merge(NO_CENTRE, members, links, 1), tree, mateArc);
}

/** Climbs from both in turn, so that the work is in proportion to the cycle and not to the tree's depth. */
function commonAncestor(trees: Trees, first: number, second: number): number {
  const { treeOf, mateArc, parentArc } = trees;
  const tree = treeOf[first];
  const visited: number[] = [];
  let climber = first;
  let waiting = second;
  // A visited cluster is marked by taking its tree away for a moment.
  while (treeOf[climber] === tree) {
    treeOf[climber] = NO_TREE;
    visited.push(climber);
    const above =
      mateArc[climber] === NO_ARC ? PAST_ROOT : trees.across(parentArc[trees.across(mateArc[climber])]);
    climber = waiting === PAST_ROOT ? above : waiting;
    if (waiting !== PAST_ROOT) waiting = above;
  }
  for (let i = 0; i < visited.length; i++) treeOf[visited[i]] = tree;
  return climber;
}
