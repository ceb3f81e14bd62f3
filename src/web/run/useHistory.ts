import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useFirstParams } from "../ui/useAddress.js";
import type { Run } from "./Run.js";
import { loadStepPicture, type StepPicture } from "./stepPicture.js";
import type { Step, Timeline } from "./Timeline.js";
import { usePace, usePlayback, type Playback } from "./usePlayback.js";
import { JUST_STARTED } from "./useStartRun.js";
import { useTimeline } from "./useTimeline.js";

/** A run this small is over in an instant, so it is played back to the one who started it. */
const MAX_EDGES_TO_PLAY = 400;
const PACE_MS = { round: 1500, iteration: 350 };

export interface History {
  readonly timeline: Timeline;
  /** Its last position is the answer, once the run has ended. */
  readonly playback: Playback;
  /** Absent at the answer, and before the first step. */
  readonly step?: Step;
  /** Of that step, or of an earlier one while it is being read. */
  readonly picture?: StepPicture;
  readonly isCutOff: boolean;
  readonly error?: Error | null;
  /** Present when it is a step that could not be read. */
  readonly retry?: () => unknown;
}

export function useHistory(run: Run): History {
  const { timeline, isCutOff, error } = useTimeline(run.id);
  const { steps, isFinished, restarts } = timeline;
  const params = useFirstParams();
  const [autoplay] = useState(
    () => history.state === JUST_STARTED && run.kind === "JOIN" && run.graph.edgeCount <= MAX_EDGES_TO_PLAY,
  );
  const linked = Math.floor(Number(params.get("step")));
  const playback = usePlayback({
    last: Math.max(0, steps.length - (isFinished ? 0 : 1)),
    isGrowing: !isFinished,
    first: linked >= 1 ? linked - 1 : autoplay ? 0 : Infinity,
    autoplay: autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches,
  });
  // Coming back to the page shows the answer.
  useEffect(() => history.replaceState(null, ""), []);

  // The events of a run that has ended are replayed, and its answer need not wait for them.
  const isReplaying = run.solveMs !== null && !isFinished && !autoplay && !(linked >= 1);
  const step = isReplaying ? undefined : steps.at(playback.position);

  // One step is read at a time, so that the picture keeps moving when steps come faster than they can be read.
  const [asked, setAsked] = useState(step);
  const query = useQuery({
    queryKey: ["final", "step", run.id, restarts, asked?.kind, asked?.number],
    queryFn: ({ signal }) => loadStepPicture(run.id, asked!, signal),
    enabled: asked !== undefined,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 20_000,
  });
  if (asked !== step && !query.isFetching) setAsked(step);

  const isShown = step !== undefined && asked === step && !query.isFetching;
  usePace(playback, isShown && playback.position < playback.last ? PACE_MS[step.kind] : undefined);
  return {
    timeline,
    playback,
    step,
    picture: step && query.data,
    isCutOff,
    error: error ?? (step && query.error),
    retry: error ? undefined : query.refetch,
  };
}
