import type { ReactNode } from "react";
import type { RunStatus } from "../generated/operations.js";
import { formatConstant } from "./format.js";

export function StatusBadge({ status }: { status: RunStatus }): ReactNode {
  return <span className={`badge ${status.toLowerCase()}`}>{formatConstant(status)}</span>;
}
