import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { request, type Operation } from "./request.js";

/** Reads while a component is shown. What `isFinal` cannot change, and so is read only once. */
export function useRead<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { isFinal = false, enabled = true } = {},
): UseQueryResult<Result> {
  return useQuery({
    queryKey: [isFinal ? "final" : "changing", operation.toString(), variables],
    queryFn: ({ signal }) => request(operation, variables, signal),
    staleTime: isFinal ? Infinity : 0,
    enabled,
  });
}
