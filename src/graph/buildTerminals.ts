import type { Graph } from "./Graph.js";
import { ProblemList } from "./ProblemList.js";
import { VertexPicker } from "./VertexPicker.js";

/** The terminals' positions, in the order given. Problems have paths that start with `field`. */
export function buildTerminals(
  graph: Pick<Graph, "vertexIds">,
  ids: readonly string[],
  field = "terminals",
): Int32Array {
  const problems = new ProblemList();
  const picker = new VertexPicker(graph, "Terminal", problems);
  const terminals = new Int32Array(ids.length);
  ids.forEach((id, i) => (terminals[i] = picker.pick(id, [field, i]) ?? -1));

  // A repeated id is a mistake of its own, and must not make the count look odd or even.
  const count = terminals.includes(-1) ? new Set(ids).size : ids.length;
  if (count % 2 === 1) {
    problems.add(
      "ODD_TERMINAL_COUNT",
      [field],
      `There is an odd number of terminals (${count}), and a join needs an even number. Add or remove one.`,
    );
  }
  problems.throwIfAny();
  return terminals;
}
