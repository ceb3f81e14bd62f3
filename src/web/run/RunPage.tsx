import type { ReactNode } from "react";
import { useRead } from "../client/useRead.js";
import { RunDocument } from "../generated/operations.js";
import { Loaded, Missing } from "../ui/states.js";
import { RunView } from "./RunView.js";

export function RunPage({ id }: { id: string }): ReactNode {
  const query = useRead(RunDocument, { id });
  return (
    <Loaded query={query}>
      {({ solveRun }) => (solveRun ? <RunView run={solveRun} /> : <Missing noun="run" />)}
    </Loaded>
  );
}
