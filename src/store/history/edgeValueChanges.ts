import type { EdgeValues } from "../../engine/SolveEvent.js";

// Changes are edge values too, in increasing order of edge, where 0 takes the edge out.

export const NO_VALUES: EdgeValues = { edges: new Int32Array(0), values: new Float64Array(0) };

export function changesBetween(before: EdgeValues, after: EdgeValues): EdgeValues {
  const edges: number[] = [];
  const values: number[] = [];
  const beforeLength = before.edges.length;
  const afterLength = after.edges.length;
  for (let i = 0, j = 0; i < beforeLength || j < afterLength;) {
    if (j === afterLength || (i < beforeLength && before.edges[i] < after.edges[j])) {
      edges.push(before.edges[i++]);
      values.push(0);
      continue;
    }
    const oldValue = i < beforeLength && before.edges[i] === after.edges[j] ? before.values[i++] : 0;
    if (oldValue !== after.values[j]) {
      edges.push(after.edges[j]);
      values.push(after.values[j]);
    }
    j++;
  }
  return { edges: Int32Array.from(edges), values: Float64Array.from(values) };
}

export function applyChanges(before: EdgeValues, changes: EdgeValues): EdgeValues {
  const edges = new Int32Array(before.edges.length + changes.edges.length);
  const values = new Float64Array(edges.length);
  let length = 0;
  for (let i = 0, j = 0; i < before.edges.length || j < changes.edges.length;) {
    if (j === changes.edges.length || (i < before.edges.length && before.edges[i] < changes.edges[j])) {
      edges[length] = before.edges[i];
      values[length++] = before.values[i++];
      continue;
    }
    if (i < before.edges.length && before.edges[i] === changes.edges[j]) i++;
    if (changes.values[j] !== 0) {
      edges[length] = changes.edges[j];
      values[length++] = changes.values[j];
    }
    j++;
  }
  return { edges: edges.subarray(0, length), values: values.subarray(0, length) };
}

/** The one change that has the effect of these in turn. */
export function combineChanges(series: readonly EdgeValues[]): EdgeValues {
  if (series.length === 1) return series[0];
  const latest = new Map<number, number>();
  for (const { edges, values } of series) edges.forEach((edge, i) => latest.set(edge, values[i]));
  const edges = Int32Array.from(latest.keys()).sort();
  return { edges, values: Float64Array.from(edges, (edge) => latest.get(edge) ?? 0) };
}
