import { useState, type ReactNode } from "react";
import { accepted, request } from "../client/request.js";
import { StartPostmanDocument, StartTourDocument } from "../generated/operations.js";
import { useStartRun } from "../run/useStartRun.js";
import { Checkbox, Choice, Field } from "../ui/Field.js";
import { Problem } from "../ui/states.js";

const KINDS = { postman: "Postman: along every edge", tour: "Tour: through every vertex" };

export function RouteForm({ graphId }: { graphId: string }): ReactNode {
  const [kind, setKind] = useState<keyof typeof KINDS>("postman");
  const [start, setStart] = useState("");
  const [end, setEnd] = useState("");
  const [maxVisits, setMaxVisits] = useState("");
  const [open, setOpen] = useState(false);
  const [largestComponent, setLargestComponent] = useState(false);

  const find = useStartRun(async () => {
    const input = {
      graphId,
      start: start || null,
      end: end || null,
      maxVisits: maxVisits ? Number(maxVisits) : null,
      largestComponent,
    };
    const { payload } = await (kind === "tour"
      ? request(StartTourDocument, { input })
      : request(StartPostmanDocument, { input: { ...input, open } }));
    return accepted(payload).run!.id;
  });

  return (
    <details>
      <summary>Find a route</summary>
      <form className="form" action={() => find.mutate()}>
        <Choice label="Kind" options={KINDS} value={kind} onChange={setKind} />
        <div className="fields">
          <Field label="Start" placeholder="anywhere" value={start} onChange={setStart} />
          <Field
            label="End"
            placeholder={open && kind === "postman" ? "anywhere" : "the start"}
            value={end}
            onChange={setEnd}
          />
          <Field
            label="Most visits"
            placeholder="any"
            type="number"
            min={1}
            max={1e9}
            value={maxVisits}
            onChange={setMaxVisits}
          />
        </div>
        {kind === "postman" && <Checkbox label="It need not come back" value={open} onChange={setOpen} />}
        <Checkbox label="Largest component only" value={largestComponent} onChange={setLargestComponent} />
        <button className="primary" disabled={find.isPending}>
          Find the route
        </button>
        <Problem message={find.error?.message} />
      </form>
    </details>
  );
}
