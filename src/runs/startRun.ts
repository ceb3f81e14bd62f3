import type { Rounding } from "../engine/SolveEvent.js";
import { warmStartByDefault, type Method } from "../engine/SolveOptions.js";
import { InputError } from "../graph/Problem.js";
import { inTransaction, type Transaction } from "../store/inTransaction.js";
import { labelColumns } from "../store/saved/labelColumns.js";
import { lockSaved } from "../store/saved/lockSaved.js";
import type { InstanceRecord, Labels, SolveRunRecord } from "../store/saved/SavedRecord.js";
import { WITHOUT_CONTENTS } from "../store/saved/savedTable.js";
import type { Scope } from "../store/Scope.js";
import { enqueueRun } from "./enqueueRun.js";

/** The name defaults to the instance's. `rounding` and `warmStart` mean nothing under `MATCHING`. */
export interface NewRun extends Partial<Labels> {
  readonly instanceId: string;
  readonly method?: Method | null;
  readonly rounding?: Rounding | null;
  readonly warmStart?: boolean | null;
  /** Counted from when a worker starts to solve. */
  readonly timeLimitMs?: number | null;
}

const MAX_TIME_LIMIT_MS = 2 ** 31 - 1;

/**
 * Saves a QUEUED run together with its first event and its job. Throws an `InputError`: `NOT_FOUND` at
 * `instanceId`, or `INVALID_TIME_LIMIT` at `timeLimitMs`.
 */
export async function startRun({ prisma, workspaceId }: Scope, input: NewRun): Promise<SolveRunRecord> {
  const { instanceId, timeLimitMs = null } = input;
  if (timeLimitMs !== null) assertTimeLimit(timeLimitMs);
  const method = input.method ?? "ITERATED_ROUNDING";
  const hasLp = method === "ITERATED_ROUNDING";

  return inTransaction(prisma, async (tx) => {
    const instance = await lockSaved(
      tx,
      workspaceId,
      { kind: "instance", id: instanceId, field: "instanceId" },
      "use",
    );
    const run = await tx.solveRun.create({
      data: {
        ...labelColumns({ ...input, name: input.name ?? instance.name }),
        workspaceId,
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
    return run;
  });
}

function assertTimeLimit(ms: number): void {
  if (Number.isInteger(ms) && ms >= 1 && ms <= MAX_TIME_LIMIT_MS) return;
  const message = `The time limit is ${ms} ms. Give a whole number from 1 to ${MAX_TIME_LIMIT_MS}, or leave it out.`;
  throw new InputError([{ code: "INVALID_TIME_LIMIT", message, path: ["timeLimitMs"] }]);
}

async function countTerminals(tx: Transaction, { terminalSetId }: InstanceRecord): Promise<number> {
  const set = await tx.terminalSet.findUniqueOrThrow({
    where: { id: terminalSetId },
    select: { terminalCount: true },
  });
  return set.terminalCount;
}
