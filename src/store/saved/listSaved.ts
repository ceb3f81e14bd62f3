import type { Scope } from "../Scope.js";
import { whereOf, type SavedFilter } from "./SavedFilter.js";
import { cursorOf, orderByOf, whereAfter, type SavedOrder } from "./SavedOrder.js";
import type { SavedKind, SavedRecords } from "./SavedRecord.js";
import { savedTable } from "./savedTable.js";

export interface ListOptions {
  readonly filter?: SavedFilter;
  /** Default: newest first. */
  readonly order?: SavedOrder;
  /** Zero or more. */
  readonly first: number;
  readonly after?: string | null;
}

export interface Page<Row> {
  readonly edges: readonly { readonly cursor: string; readonly node: Row }[];
  readonly hasNextPage: boolean;
}

const NEWEST_FIRST: SavedOrder = { by: "createdAt", direction: "desc" };

/** One query. Throws an `InputError` (`INVALID_CURSOR`) when `after` is not a cursor of this order. */
export async function listSaved<Kind extends SavedKind>(
  { prisma, workspaceId }: Scope,
  kind: Kind,
  { filter = {}, order = NEWEST_FIRST, first, after }: ListOptions,
): Promise<Page<SavedRecords[Kind]>> {
  const rows = await savedTable(prisma, workspaceId, kind).find({
    where: { AND: [whereOf(kind, filter), after ? whereAfter(after, order) : {}] },
    orderBy: orderByOf(order),
    take: first + 1,
  });
  return {
    edges: rows.slice(0, first).map((node) => ({ cursor: cursorOf(node, order), node })),
    hasNextPage: rows.length > first,
  };
}

/** The length of the whole list. */
export function countSaved(scope: Scope, kind: SavedKind, filter: SavedFilter = {}): Promise<number> {
  return savedTable(scope.prisma, scope.workspaceId, kind).count(whereOf(kind, filter));
}
