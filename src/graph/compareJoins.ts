import type { Graph } from "./Graph.js";

export interface Join {
  readonly graph: Graph;
  readonly edges: Int32Array;
}

/** `lost` are edges of the base's graph, and the others are edges of the other's. */
export interface JoinDifference {
  readonly gained: Int32Array;
  readonly lost: Int32Array;
  readonly kept: Int32Array;
}

/** Two graphs share an edge if its ends have the same ids. Parallel edges are paired by equal cost first, and then those that both joins use. */
export function compareJoins(base: Join, other: Join): JoinDifference {
  const inBase = counterparts(base, other);
  const baseEdges = new Set(base.edges);
  const isKept = (edge: number): boolean => baseEdges.has(inBase.get(edge) ?? -1);
  const kept = other.edges.filter(isKept);
  const keptOfBase = new Set(kept.map((edge) => inBase.get(edge)!));
  return {
    gained: other.edges.filter((edge) => !isKept(edge)),
    lost: base.edges.filter((edge) => !keptOfBase.has(edge)),
    kept,
  };
}

/** The base's edge for each of the other's edges that has one, among the ends that the other's join connects. */
function counterparts(base: Join, other: Join): Map<number, number> {
  const wanted = new Set(Array.from(other.edges, (edge) => endsOf(other.graph, edge)));
  const [baseEdges, otherEdges] = [new Set(base.edges), new Set(other.edges)];
  const pairs = new Map<number, number>();
  const taken = new Set<number>();

  for (const withCost of [true, false]) {
    const keyOf = (graph: Graph, edge: number): string | undefined => {
      const ends = endsOf(graph, edge);
      return wanted.has(ends) ? `${ends}\0${withCost ? graph.cost[edge] : ""}` : undefined;
    };
    const free = new Map<string, number[]>();
    for (let edge = base.graph.cost.length - 1; edge >= 0; edge--) {
      const key = taken.has(edge) || !(withCost || baseEdges.has(edge)) ? undefined : keyOf(base.graph, edge);
      if (key !== undefined && !free.get(key)?.push(edge)) free.set(key, [edge]);
    }
    for (let edge = 0; edge < other.graph.cost.length; edge++) {
      const match =
        pairs.has(edge) || !(withCost || otherEdges.has(edge))
          ? undefined
          : free.get(keyOf(other.graph, edge) ?? "")?.pop();
      if (match === undefined) continue;
      pairs.set(edge, match);
      taken.add(match);
    }
  }
  return pairs;
}

/** No id holds a NUL. */
function endsOf({ vertexIds, source, target }: Graph, edge: number): string {
  const [one, another] = [vertexIds[source[edge]], vertexIds[target[edge]]];
  return one < another ? `${one}\0${another}` : `${another}\0${one}`;
}
