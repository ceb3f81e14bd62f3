import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { request, type Operation } from "../client/request.js";
import type { ListedFragment, PageFragment } from "../generated/operations.js";
import { formatNumber, formatTime } from "../ui/format.js";
import { Empty, Loaded } from "../ui/states.js";

interface Props<Node, Variables> {
  readonly operation: Operation<
    { list: { totalCount: number; pageInfo: PageFragment; nodes: readonly Node[] } },
    Variables
  >;
  readonly variables: NoInfer<Variables>;
  /** The start of each item's address. */
  readonly path: string;
  readonly empty: string;
  readonly describe: (node: Node) => ReactNode;
}

export function SavedList<Node extends ListedFragment, Variables>(props: Props<Node, Variables>): ReactNode {
  const { operation, variables, path, empty, describe } = props;
  const query = useInfiniteQuery({
    queryKey: ["changing", path, variables],
    queryFn: async ({ pageParam: after, signal }) =>
      (await request(operation, { ...variables, after }, signal)).list,
    initialPageParam: null as string | null,
    getNextPageParam: ({ pageInfo }) => (pageInfo.hasNextPage ? pageInfo.endCursor : null),
    placeholderData: keepPreviousData,
  });

  return (
    <Loaded query={query}>
      {({ pages }) => {
        const nodes = pages.flatMap((page) => page.nodes);
        if (nodes.length === 0) return <Empty>{empty}</Empty>;
        return (
          <>
            <ul className="saved">
              {nodes.map((node) => (
                <li key={node.id}>
                  <Link href={`${path}/${node.id}`}>
                    <span className="name">
                      <bdi>{node.name}</bdi>
                      {node.tags.slice(0, 5).map((tag) => (
                        <span key={tag} className="tag">
                          {tag}
                        </span>
                      ))}
                    </span>
                    <span className="details">{describe(node)}</span>
                    <span className="origin">
                      <bdi>{node.createdBy.name}</bdi>, {formatTime(node.createdAt)}
                    </span>
                  </Link>
                </li>
              ))}
            </ul>
            {query.hasNextPage && (
              <button className="more" onClick={() => void query.fetchNextPage()}>
                Show more ({formatNumber(pages[0].totalCount - nodes.length)} left)
              </button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
