import type { Change } from "../inChange.js";
import { labelColumns, type LabelColumns } from "./labelColumns.js";
import type { Labels } from "./SavedRecord.js";

/** The columns that every saved thing starts with. */
export function newColumns(
  { workspaceId, memberId }: Change,
  labels: Labels,
): LabelColumns<string> & { workspaceId: string; createdById: string } {
  return { workspaceId, createdById: memberId, ...labelColumns(labels) };
}
