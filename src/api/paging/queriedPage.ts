import type { Page } from "../../store/saved/listSaved.js";
import type { Connection, PageArgs } from "./Connection.js";

/** A page that takes one query, and a count that takes another. Neither is made unless it is wanted. */
export function queriedPage<Node>(
  { after }: PageArgs,
  read: () => Promise<Page<Node>>,
  totalCount: () => Promise<number>,
): Connection<Node> {
  let page: Promise<Page<Node>> | undefined;
  return {
    nodes: async () => (await (page ??= read())).edges.map(({ node }) => node),
    totalCount,
    async pageInfo() {
      const { edges, hasNextPage } = await (page ??= read());
      const cursors = { startCursor: edges.at(0)?.cursor, endCursor: edges.at(-1)?.cursor };
      return { hasNextPage, hasPreviousPage: Boolean(after), ...cursors };
    },
  };
}
