import type { Rounding } from "../engine/SolveEvent.js";
import { warmStartByDefault, type Method } from "../engine/SolveOptions.js";
import { inChange, type Author } from "../store/inChange.js";
import type { Transaction } from "../store/inTransaction.js";
import { lockSaved } from "../store/saved/lockSaved.js";
import { newColumns } from "../store/saved/newColumns.js";
import type { InstanceRecord, Labels, SolveRunRecord } from "../store/saved/SavedRecord.js";
import { WITHOUT_CONTENTS } from "../store/saved/savedTable.js";
import { enqueueRun } from "./enqueueRun.js";

/** The name defaults to the instance's. `rounding` and `warmStart` mean nothing under `MATCHING`. */
export interface NewRun extends Partial<Labels> {
  readonly instanceId: string;
  readonly method?: Method | null;
  readonly rounding?: Rounding | null;
  readonly warmStart?: boolean | null;
  /** From 1 up, counted from when a worker starts to solve. */
  readonly timeLimitMs?: number | null;
}

/** Saves a QUEUED run together with its first event and its job. Throws an `InputError`: `NOT_FOUND` at `instanceId`. */
export function startRun(author: Author, input: NewRun): Promise<SolveRunRecord> {
  const { instanceId, timeLimitMs } = input;
  const method = input.method ?? "ITERATED_ROUNDING";
  const hasLp = method === "ITERATED_ROUNDING";

  return inChange(author, async (change) => {
    const { tx } = change;
    const instance = await lockSaved(
      change,
      { kind: "instance", id: instanceId, field: "instanceId" },
      "use",
    );
    const run = await tx.solveRun.create({
      data: {
        ...newColumns(change, { ...input, name: input.name ?? instance.name }),
        graphId: instance.graphId,
        instanceId,
        method,
        rounding: hasLp ? input.rounding : null,
        warmStart: hasLp && (input.warmStart ?? warmStartByDefault(await countTerminals(tx, instance))),
        timeLimitMs,
        eventCount: 1,
      },
      omit: WITHOUT_CONTENTS,
    });
    await tx.progressEvent.create({ data: { runId: run.id, number: 1, kind: "QUEUED", status: "QUEUED" } });
    await enqueueRun(tx, run.id);
    change.deeds.push({ action: "CREATED", kind: "solveRun", subject: run });
    return run;
  });
}

async function countTerminals(tx: Transaction, { terminalSetId }: InstanceRecord): Promise<number> {
  const set = await tx.terminalSet.findUniqueOrThrow({
    where: { id: terminalSetId },
    select: { terminalCount: true },
  });
  return set.terminalCount;
}
