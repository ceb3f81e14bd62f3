export const NO_CUTS = { parent: Int32Array.of(), start: Int32Array.of(0), vertices: Int32Array.of() };

/** What the engine emits under ONE_EDGE for a join of `size` edges: the whole remainder, twice per iteration. */
export function* oneEdgeHistory(size) {
  const join = Int32Array.from({ length: size }, (_, i) => 3 * i);
  const ones = new Float64Array(size).fill(1);
  for (let fixed = 0; fixed < size; fixed++) {
    const solution = { edges: join.subarray(fixed), values: ones.subarray(fixed) };
    const common = { objective: size - fixed, solution, ms: 0.5 };
    const changes = {
      seededCuts: NO_CUTS,
      addedCuts: NO_CUTS,
      addedPathCount: 0,
      activatedVertices: Int32Array.of(),
    };
    yield { kind: "round", iteration: fixed + 1, number: 1, lowerBound: size, ...common, ...changes };
    const steps = { droppedEdges: Int32Array.of(), fixedEdges: join.subarray(fixed, fixed + 1) };
    yield {
      kind: "iteration",
      number: fixed + 1,
      rounding: "ONE_EDGE",
      costFixedBefore: fixed,
      ...common,
      ...steps,
    };
  }
}
