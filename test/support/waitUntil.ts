import { setTimeout } from "node:timers/promises";

/** Asks again and again until the answer is truthy, and gives that answer. */
export async function waitUntil<Value>(condition: () => Value | Promise<Value>, limitMs = 45_000) {
  const deadline = Date.now() + limitMs;
  while (Date.now() < deadline) {
    const value = await condition();
    if (value) return value;
    await setTimeout(10);
  }
  throw new Error(`Gave up waiting for ${condition}`);
}
