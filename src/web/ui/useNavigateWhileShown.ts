import { useEffect, useRef } from "react";
import { useLocation } from "wouter";

/** For going somewhere after a request: by then the user may have left, and is not to be fetched back. */
export function useNavigateWhileShown(): (path: string, state?: string) => void {
  const [, navigate] = useLocation();
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);
  return (path, state) => isShown.current && navigate(path, { state });
}
