import { useCallback, type RefCallback } from "react";

/** A ref that opens a `details` element each time it comes to be needed. Closing it is left to the user. */
export function useOpenWhen(isNeeded: boolean): RefCallback<HTMLDetailsElement> {
  return useCallback(
    (details) => {
      if (details && isNeeded) details.open = true;
    },
    [isNeeded],
  );
}
