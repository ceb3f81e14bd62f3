import type { Logger } from "pino";

/** Registers how to stop a part that has just started. */
export type OnStop = (stop: () => unknown) => void;

/** Starts a process's parts, and gives a function that stops them in reverse. When it fails, it leaves nothing running. */
export async function startParts<Started>(
  log: Logger,
  start: (onStop: OnStop) => Promise<Started>,
): Promise<Started & { stop: () => Promise<void> }> {
  const stops: (() => unknown)[] = [];
  async function stop(): Promise<void> {
    for (const stopPart of stops.splice(0).reverse()) {
      await Promise.resolve(stopPart()).catch((err: unknown) => log.error({ err }, "A part failed to stop"));
    }
  }
  try {
    return { ...(await start((stopPart) => void stops.push(stopPart))), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
