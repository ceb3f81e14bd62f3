import { InputError } from "../../graph/Problem.js";
import { quote } from "../../graph/quote.js";
import { isUuid } from "../isUuid.js";
import type { Scope } from "../Scope.js";
import { findSaved } from "./findSaved.js";
import { labelColumns } from "./labelColumns.js";
import { notFound, NOUNS } from "./notFound.js";
import type { Labels, SavedKind, SavedRecords } from "./SavedRecord.js";
import { savedTable } from "./savedTable.js";

/** A label that is left out stays as it is. A null description clears it. */
export interface Edit extends Partial<Labels> {
  readonly id: string;
  /** When given, the edit is refused unless the record is still at this version. */
  readonly expectedVersion?: number | null;
}

/** Throws an `InputError`: `NOT_FOUND` at `id`, or `CONFLICT` at `expectedVersion`. */
export async function editSaved<Kind extends SavedKind>(
  scope: Scope,
  kind: Kind,
  edit: Edit,
): Promise<SavedRecords[Kind]> {
  const { id, expectedVersion } = edit;
  if (isUuid(id)) {
    const edited = await savedTable(scope.prisma, scope.workspaceId, kind).update(
      { id, version: expectedVersion ?? undefined },
      { ...labelColumns(edit), version: { increment: 1 }, updatedAt: new Date() },
    );
    if (edited.length > 0) return edited[0];
  }
  const [current] = await findSaved(scope, kind, [id]);
  if (!current) throw new InputError([notFound(kind, "id")]);
  const message =
    `The ${NOUNS[kind]} ${quote(current.name)} is at version ${current.version}, not ${expectedVersion}: ` +
    "it was edited since you read it. Read it again and repeat your edit.";
  throw new InputError([{ code: "CONFLICT", message, path: ["expectedVersion"] }]);
}
