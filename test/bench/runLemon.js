import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { effectiveBounds } from "./effectiveBounds.js";
import { scratch } from "./scratch.js";

const binary = scratch("lemon");
let isBuilt;

/** Gives `{ cost, ms, megabytes }`, or nothing where g++ or LEMON is not installed. Costs must be whole. */
export function runLemon(instance) {
  const code = fileURLToPath(new URL("lemon.cpp", import.meta.url));
  isBuilt ??= spawnSync("g++", ["-std=c++17", "-O2", "-w", code, "-o", binary, "-llemon"]).status === 0;
  if (!isBuilt) return undefined;
  const { vertexIds, source, target, cost } = instance.graph;
  const edges = Array.from(source, (from, edge) => `${from} ${target[edge]} ${cost[edge]}`);
  const input = [`${vertexIds.length} ${edges.length}`, ...edges, ...effectiveBounds(instance)].join("\n");
  const { status, stdout } = spawnSync(binary, { input, encoding: "utf8" });
  if (status !== 0) throw new Error("LEMON failed.");
  const [optimum, ms, kilobytes] = stdout.split(" ").map(Number);
  return { cost: optimum, ms, megabytes: kilobytes / 1024 };
}
