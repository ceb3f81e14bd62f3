import type { RunQuery } from "../generated/operations.js";

export type Run = NonNullable<RunQuery["solveRun"]>;

export function isUnderWay({ status }: Run): boolean {
  return status === "QUEUED" || status === "RUNNING";
}
