import { EXIT_STATUS } from "./exitStatus.js";
import { printError } from "./print.js";

const STOP_DEADLINE_MS = 30_000;

/** Resolves on SIGINT or SIGTERM. A repeated signal changes nothing: under npm, one Ctrl-C arrives twice. */
export function stopSignal(): Promise<void> {
  return new Promise<void>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve());
  }).then(() => void setTimeout(giveUp, STOP_DEADLINE_MS).unref());
}

function giveUp(): void {
  printError(`tjoin did not stop within ${STOP_DEADLINE_MS / 1000} s, so it was ended.`);
  process.exit(EXIT_STATUS.failure);
}
