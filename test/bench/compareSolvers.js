import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { median } from "./figures.js";
import { runLemon } from "./runLemon.js";
import { scratch } from "./scratch.js";

const CHILD = fileURLToPath(new URL("solveInChild.js", import.meta.url));
export const INTEGER_PROGRAM_LIMIT_MS = 10_000;

/**
 * Runs the solvers in turn, each in a new process, `samples` times over; the integer program only once. Gives each
 * one's medians, and throws unless all that finished found the same cost.
 */
export function compareSolvers(instance, { samples = 3, laterSolves = 0, withLemon = true } = {}) {
  const file = scratch("instance");
  writeFileSync(file, serialize(instance));
  const inChild = (method, { timeout, repeats = 0 } = {}) => {
    const { status, error, stdout, stderr } = spawnSync(process.execPath, [CHILD, file, method, repeats], {
      encoding: "utf8",
      timeout,
    });
    if (error?.code === "ETIMEDOUT") return undefined;
    if (status !== 0) throw new Error(`${method} failed: ${stderr}`);
    return JSON.parse(stdout);
  };

  const runs = {
    lemon: [],
    matching: [],
    rounding: [],
    integer: [inChild("INTEGER_PROGRAM", { timeout: INTEGER_PROGRAM_LIMIT_MS })],
  };
  for (let sample = 0; sample < samples; sample++) {
    if (withLemon) runs.lemon.push(runLemon(instance));
    runs.matching.push(inChild("MATCHING"));
    runs.rounding.push(inChild("ITERATED_ROUNDING"));
  }
  if (laterSolves > 0) {
    runs.warmMatching = [inChild("MATCHING", { repeats: laterSolves })];
    runs.warmRounding = [inChild("ITERATED_ROUNDING", { repeats: laterSolves })];
  }
  const costs = new Set(Object.values(runs).flatMap((list) => list.filter(Boolean).map(({ cost }) => cost)));
  if (costs.size > 1) throw new Error(`The solvers disagree: ${[...costs].join(", ")}.`);
  return Object.fromEntries(
    Object.entries(runs).map(([solver, list]) => [solver, medians(list.filter(Boolean))]),
  );
}

function medians(runs) {
  const of = (read) => median(runs.map(read));
  return {
    ms: of(({ ms }) => ms),
    warmMs: of(({ laterMs }) => laterMs && median(laterMs.slice(-3))),
    megabytes: of(({ megabytes }) => megabytes),
    longestSilenceMs: of(({ longestSilenceMs }) => longestSilenceMs),
  };
}
