import type { ReactNode } from "react";
import type { Playback } from "./usePlayback.js";

interface Props {
  readonly playback: Playback;
  readonly label: string;
  /** The position in words. */
  readonly valueText: string;
}

export function Scrubber({ playback, label, valueText }: Props): ReactNode {
  const { position, last, isPlaying, moveTo, toggle } = playback;
  return (
    <div className="scrubber" role="group" aria-label={label}>
      <button className="primary" aria-label={isPlaying ? "Pause" : "Play"} onClick={toggle}>
        <Icon path={isPlaying ? "M3 2h4v12H3zM9 2h4v12H9z" : "M4 2l10 6-10 6z"} />
      </button>
      <button aria-label="Previous" aria-disabled={position === 0} onClick={() => moveTo(position - 1)}>
        <Icon path="M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z" />
      </button>
      <button aria-label="Next" aria-disabled={position === last} onClick={() => moveTo(position + 1)}>
        <Icon path="M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z" />
      </button>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={valueText}
        min={0}
        max={last}
        value={position}
        onChange={(event) => moveTo(event.target.valueAsNumber)}
      />
    </div>
  );
}

function Icon({ path }: { path: string }): ReactNode {
  return (
    <svg viewBox="0 0 16 16" width={14} height={14} aria-hidden>
      <path d={path} fill="currentColor" />
    </svg>
  );
}
