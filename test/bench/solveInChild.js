// Usage: solveInChild.js FILE METHOD REPEATS. Solves a serialised instance and prints what that took, as JSON.
// With no repeats it runs as `tjoin solve` does, and with some as a server's thread does.
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { tuneForOneSolve } from "../../dist/cli/tuneForOneSolve.js";
import { solve } from "../../dist/engine/solve.js";
import { checkAnswer } from "../../dist/verify/checkAnswer.js";
import { integerProgram } from "./integerProgram.js";
import { peakKilobytes } from "./peakKilobytes.js";

const [file, method, repeats] = process.argv.slice(2);
const instance = deserialize(readFileSync(file));
if (repeats === "0") tuneForOneSolve(instance.graph);

let askedAt = performance.now();
let longestSilenceMs = 0;
function shouldStop() {
  const now = performance.now();
  longestSilenceMs = Math.max(longestSilenceMs, now - askedAt);
  askedAt = now;
  return false;
}

const isPeer = method === "INTEGER_PROGRAM";
const result = await (isPeer ? integerProgram(instance) : solve(instance, { method, shouldStop }));
shouldStop();
const megabytes = peakKilobytes() / 1024;

const laterMs = [];
while (laterMs.length < repeats) laterMs.push((await solve(instance, { method })).solveMs);
const faults = isPeer ? [] : checkAnswer(instance, result);
if (faults.length > 0) throw new Error(faults.join("\n"));
console.log(JSON.stringify({ cost: result.cost, ms: result.solveMs, laterMs, megabytes, longestSilenceMs }));
