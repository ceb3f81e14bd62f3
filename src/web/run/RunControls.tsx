import type { ReactNode } from "react";
import { formatNumber } from "../ui/format.js";
import { useOpenWhen } from "../ui/useOpenWhen.js";
import { HistoryControls } from "./HistoryControls.js";
import type { Run } from "./Run.js";
import { Scrubber } from "./Scrubber.js";
import type { ShownAnswer } from "./useAnswer.js";
import type { History } from "./useHistory.js";

interface Props {
  readonly run: Run;
  readonly history: History;
  readonly shown: ShownAnswer;
  readonly onShowAnswer: () => void;
}

/** What stands under a run's drawing: a route's player, if it has one, and the history. */
export function RunControls({ run, history, shown: { answer, walk }, onShowAnswer }: Props): ReactNode {
  const opener = useOpenWhen(history.step !== undefined);
  const controls = <HistoryControls run={run} history={history} answer={answer} />;
  if (!answer?.route) return <div className="controls">{controls}</div>;
  const progress = `Step ${formatNumber(walk.position)} of ${formatNumber(answer.route.vertices.totalCount - 1)}`;
  return (
    <div className="controls">
      <div className="walk" onFocus={onShowAnswer} onPointerDown={onShowAnswer}>
        <Scrubber playback={walk} label="Steps of the route" valueText={progress} />
        <p className="hint">{progress}</p>
      </div>
      {history.timeline.steps.length > 0 && (
        <details ref={opener} onToggle={({ currentTarget }) => currentTarget.open || onShowAnswer()}>
          <summary>The LPs behind it</summary>
          {controls}
        </details>
      )}
    </div>
  );
}
