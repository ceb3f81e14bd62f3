import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useNavigateWhileShown } from "../ui/useNavigateWhileShown.js";

/** The state of the history entry of a run that this user has just started. */
export const JUST_STARTED = "just started";

/** Calls `start`, which gives a run's id, and goes to that run. With a base, the page shows the difference from it. */
export function useStartRun<Input = void>(
  start: (input: Input) => Promise<string>,
  baseRunId?: string,
): UseMutationResult<string, Error, Input> {
  const navigate = useNavigateWhileShown();
  return useMutation({
    mutationFn: start,
    onSuccess: (id) =>
      baseRunId ? navigate(`/runs/${id}?base=${baseRunId}`) : navigate(`/runs/${id}`, JUST_STARTED),
  });
}
