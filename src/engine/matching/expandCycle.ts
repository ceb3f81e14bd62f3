import type { InnerPlace, Trees } from "./Trees.js";

/**
 * Puts the members of an opened cycle in its place. Of the two ways round from where the parent enters to where
 * the mate leaves, the one with an even number of links stays in the tree. The other members pair up.
 *
 * @param links from each member to the next.
 */
export function expandCycle(
  trees: Trees,
  { tree, parentArc, mateArc }: InnerPlace,
  links: readonly number[],
): void {
  const members = links.map((link) => trees.across(link ^ 1));
  const count = members.length;
  const entry = members.indexOf(trees.across(parentArc ^ 1));
  const stepsForward = (members.indexOf(trees.across(mateArc ^ 1)) - entry + count) % count;
  const isForward = stepsForward % 2 === 0;
  const steps = isForward ? stepsForward : count - stepsForward;
  const arcAt = (step: number): number =>
    isForward ? links[(entry + step) % count] : links[(entry - step - 1 + count) % count] ^ 1;

  let upArc = parentArc;
  for (let step = 0; step < steps; step += 2) {
    const downArc = arcAt(step);
    trees.makeInner(trees.across(upArc ^ 1), tree, upArc, downArc);
    trees.makeOuter(trees.across(downArc), tree, downArc ^ 1);
    upArc = arcAt(step + 1) ^ 1;
  }
  trees.makeInner(trees.across(upArc ^ 1), tree, upArc, mateArc);
  for (let step = steps + 1; step < count; step += 2) trees.pair(arcAt(step));
}
