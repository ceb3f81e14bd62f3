import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useLocation } from "wouter";

/** The state of the history entry of a run that this user has just started. */
export const JUST_STARTED = "just started";

/** Calls `start`, which gives a run's id, and goes to that run. With a base, the page shows the difference from it. */
export function useStartRun<Input = void>(
  start: (input: Input) => Promise<string>,
  baseRunId?: string,
): UseMutationResult<string, Error, Input> {
  const [, navigate] = useLocation();
  return useMutation({
    mutationFn: start,
    onSuccess: (id) =>
      baseRunId
        ? navigate(`/runs/${id}?base=${baseRunId}`)
        : navigate(`/runs/${id}`, { state: JUST_STARTED }),
  });
}
