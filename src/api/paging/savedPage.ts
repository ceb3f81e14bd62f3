import { countSaved, listSaved, type Page } from "../../store/saved/listSaved.js";
import type { SavedFilter } from "../../store/saved/SavedFilter.js";
import type { SavedOrder } from "../../store/saved/SavedOrder.js";
import type { SavedKind, SavedRecords } from "../../store/saved/SavedRecord.js";
import type { Context } from "../Context.js";
import type { SavedOrder as OrderName } from "../generated/types.js";
import { checkWorkspace } from "../inputs/checkWorkspace.js";
import { limits } from "../limits.js";
import { keyOf } from "../nodeIds.js";
import type { Connection, PageArgs } from "./Connection.js";
import { pageSize } from "./pageSize.js";

export interface SavedPageArgs extends PageArgs {
  readonly workspaceId?: string | null;
  readonly filter?: SavedFilter | null;
  readonly orderBy?: OrderName | null;
}

const PARENT_KINDS = ["graph", "terminalSet", "degreeBounds", "instance"] as const;
export type ParentKind = (typeof PARENT_KINDS)[number];

const ORDERS: Readonly<Record<OrderName, SavedOrder>> = {
  NEWEST: { by: "createdAt", direction: "desc" },
  OLDEST: { by: "createdAt", direction: "asc" },
  RECENTLY_UPDATED: { by: "updatedAt", direction: "desc" },
  NAME_ASC: { by: "name", direction: "asc" },
  NAME_DESC: { by: "name", direction: "desc" },
};

/** A page of the saved things of one kind: of the whole workspace, or of those that depend on `parent`. */
export function savedPage<Kind extends SavedKind>(
  kind: Kind,
  args: SavedPageArgs,
  context: Context,
  parent: Partial<Record<ParentKind, string>> = {},
): Connection<SavedRecords[Kind]> {
  checkWorkspace(args, context);
  const filter = withKeys(args.filter ?? {}, parent);
  const first = pageSize(args, limits.recordPage);
  const options = { filter, first, after: args.after, order: ORDERS[args.orderBy ?? "NEWEST"] };
  let page: Promise<Page<SavedRecords[Kind]>> | undefined;
  const readPage = (): NonNullable<typeof page> => (page ??= listSaved(context.scope, kind, options));

  return {
    nodes: async () => (await readPage()).edges.map(({ node }) => node),
    totalCount: () => countSaved(context.scope, kind, filter),
    async pageInfo() {
      const { edges, hasNextPage } = await readPage();
      const cursors = { startCursor: edges.at(0)?.cursor, endCursor: edges.at(-1)?.cursor };
      return { hasNextPage, hasPreviousPage: Boolean(args.after), ...cursors };
    },
  };
}

function withKeys(filter: SavedFilter, parent: Partial<Record<ParentKind, string>>): SavedFilter {
  const keys = PARENT_KINDS.map((kind): [string, string | undefined] => {
    const id = filter[`${kind}Id`];
    const key = id == null ? parent[kind] : keyOf(kind, id);
    // Nothing has two parents of one kind.
    return [`${kind}Id`, key === (parent[kind] ?? key) ? key : ""];
  });
  return { ...filter, ...Object.fromEntries(keys) };
}
