import type { ReactNode } from "react";
import { Link } from "wouter";
import { startSolve } from "../client/startSolve.js";
import { useRead } from "../client/useRead.js";
import { ExampleDocument } from "../generated/operations.js";
import { useStartRun } from "../run/useStartRun.js";
import { useCanEdit } from "../shell/useCanEdit.js";
import { Problem } from "../ui/states.js";

export function Welcome(): ReactNode {
  const example = useRead(ExampleDocument, {}).data?.instances.nodes.at(0);
  const solve = useStartRun((instanceId: string) => startSolve({ instanceId }));
  const canEdit = useCanEdit();
  return (
    <section className="welcome">
      <div>
        <h1>The cheapest edges that pair up the terminals</h1>
        <p>
          tjoin finds a minimum-cost T-join within degree bounds, proves it, and keeps every LP on the way.
        </p>
        <Problem message={solve.error?.message} />
      </div>
      {canEdit && (
        <div className="buttons">
          {example && (
            <button className="primary" disabled={solve.isPending} onClick={() => solve.mutate(example.id)}>
              Watch an example solve
            </button>
          )}
          <Link className="button" href="/import">
            Import a file
          </Link>
        </div>
      )}
    </section>
  );
}
