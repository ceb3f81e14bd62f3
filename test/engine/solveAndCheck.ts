import { solve } from "../../src/engine/solve.js";
import { checkAnswer } from "../../src/verify/checkAnswer.js";

/** Solves, has the independent checker confirm the proof, and returns the result with its events. */
export async function solveAndCheck(instance, options = {}, label = "") {
  const events = [];
  const result = await solve(instance, { ...options, onEvent: (event) => events.push(event) });
  const faults = checkAnswer(instance, result);
  if (faults.length > 0) throw new Error(`${label} is not proven: ${faults.join(" ")}`);
  const ofKind = (kind) => events.filter((event) => event.kind === kind);
  return { ...result, cost: result.cost ?? null, rounds: ofKind("round"), iterations: ofKind("iteration") };
}
