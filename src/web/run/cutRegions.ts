import type { Line } from "../drawing/DrawnGraph.js";
import type { Region } from "../drawing/Scene.js";

/**
 * Makes a function that gives the region of a cut. A cut lists only terminals, so the region also takes in the other
 * vertices on the solution's paths between them. Without that, those paths would seem to leave it.
 */
export function cutRegions(
  solution: readonly Line[],
  isListable: (vertex: number) => boolean,
): (members: readonly number[]) => Region {
  const edgesAt = new Map<number, Line[]>();
  for (const edge of solution) {
    for (const { index } of [edge.source, edge.target]) {
      if (!edgesAt.has(index)) edgesAt.set(index, []);
      edgesAt.get(index)!.push(edge);
    }
  }
  const neighboursOf = (vertex: number): number[] =>
    edgesAt.get(vertex)?.map(({ source, target }) => source.index + target.index - vertex) ?? [];

  return (members) => {
    const inside = new Set(members);
    for (const vertex of inside)
      for (const next of neighboursOf(vertex)) if (!isListable(next)) inside.add(next);

    // A path towards a terminal outside is a dead end here, and does leave the cut.
    const isMember = new Set(members);
    const doubtful = [...inside];
    for (const vertex of doubtful) {
      const within = neighboursOf(vertex).filter((next) => inside.has(next));
      if (!isMember.has(vertex) && within.length < 2 && inside.delete(vertex)) doubtful.push(...within);
    }

    const vertices = [...inside];
    const edgesFrom = (vertex: number): Line[] =>
      edgesAt
        .get(vertex)
        ?.filter(({ source, target }) => source.index === vertex && inside.has(target.index)) ?? [];
    return { vertices, edges: vertices.flatMap(edgesFrom) };
  };
}
