import type { Graph } from "./Graph.js";

const MAX_NAMED_VERTICES = 5;

/** Such as "a, b and c", or "a, b, c, d, e and 7 more vertices". */
export function listVertices({ vertexIds }: Graph, vertices: Int32Array): string {
  // "And 1 more" would be no shorter than the name.
  const named =
    vertices.length <= MAX_NAMED_VERTICES + 1 ? vertices : vertices.subarray(0, MAX_NAMED_VERTICES);
  const names = Array.from(named, (vertex) => vertexIds[vertex]);
  if (named !== vertices) names.push(`${vertices.length - named.length} more vertices`);
  return listWords(names);
}

export function listWords(words: readonly string[]): string {
  return words.length < 2 ? words.join() : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}
