import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { DrawnGraph } from "../drawing/DrawnGraph.js";
import { loadGraph } from "../drawing/loadGraph.js";
import type { GraphSummaryFragment } from "../generated/operations.js";

export function useDrawnGraph(graph: GraphSummaryFragment): UseQueryResult<DrawnGraph | null> {
  return useQuery({
    queryKey: ["final", "drawing", graph.id],
    queryFn: ({ signal }) => loadGraph(graph, signal),
    staleTime: Infinity,
  });
}
