import { useEffect, useEffectEvent, useState } from "react";

export interface Playback {
  /** From 0 to `last`. */
  readonly position: number;
  readonly last: number;
  readonly isPlaying: boolean;
  /** Also stops playing. At the last position, it stays there as more are added. */
  readonly moveTo: (position: number) => void;
  readonly advance: () => void;
  readonly toggle: () => void;
}

interface Options {
  readonly last: number;
  /** Whether `last` may still grow. */
  readonly isGrowing?: boolean;
  /** Default: the last position. */
  readonly first?: number;
  readonly autoplay?: boolean;
}

/** A position that the user can scrub or play. */
export function usePlayback({
  last,
  isGrowing = false,
  first = Infinity,
  autoplay = false,
}: Options): Playback {
  const [wanted, setWanted] = useState(first);
  const [wantsPlay, setWantsPlay] = useState(autoplay);
  const position = Math.min(wanted, last);
  const isPlaying = wantsPlay && (isGrowing || position < last);
  return {
    position,
    last,
    isPlaying,
    moveTo(next) {
      setWanted(next >= last ? Infinity : Math.max(0, next));
      setWantsPlay(false);
    },
    advance: () => setWanted(position + 1),
    toggle() {
      setWanted(position === last && !isPlaying ? 0 : position);
      setWantsPlay(!isPlaying);
    },
  };
}

/** While it plays, moves on after each position has been shown for `ms`. Without `ms`, it waits. */
export function usePace({ position, isPlaying, advance }: Playback, ms: number | undefined): void {
  const onTime = useEffectEvent(advance);
  useEffect(() => {
    if (!isPlaying || ms === undefined) return undefined;
    const timer = setTimeout(() => onTime(), ms);
    return () => clearTimeout(timer);
  }, [position, isPlaying, ms]);
}
