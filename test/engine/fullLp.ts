import { loadHighs } from "../../src/engine/lp/highs.js";

/** The optimum of the LP on `edges`, with a row for every vertex set that holds an odd number of terminals. */
export async function fullLp({ source, target, cost }, edges, isTerminal, bounds) {
  const proper = edges.filter((edge) => source[edge] !== target[edge]);
  if (proper.length === 0) return 0;
  const leaving = (isInside) => proper.filter((edge) => isInside(source[edge]) !== isInside(target[edge]));
  const sum = (list) => list.map((edge) => `x${edge}`).join(" + ");
  const rows = [];
  for (let set = 1; set < 2 ** (isTerminal.length - 1); set++) {
    const isInside = (vertex) => (set >> vertex) % 2 === 1;
    const terminalCount = isTerminal.filter((terminal, vertex) => terminal && isInside(vertex)).length;
    if (terminalCount % 2 === 1) rows.push(`${sum(leaving(isInside))} >= 1`);
  }
  bounds.forEach((bound, bounded) => {
    const incident = leaving((vertex) => vertex === bounded);
    if (bound !== Infinity && incident.length > 0) rows.push(`${sum(incident)} <= ${bound}`);
  });
  const objective = proper.map((edge) => `${cost[edge]} x${edge}`).join(" + ");
  const text = `Minimize\n ${objective}\nSubject To\n ${rows.join("\n ")}\nEnd`;
  const { Status, ObjectiveValue } = (await loadHighs()).solve(text, { output_flag: false });
  expect(Status).toBe("Optimal");
  return ObjectiveValue;
}
