import type { PageArgs } from "./Connection.js";

/** The schema's default, also for a caller who passes null. `limitPages` has checked any other size. */
export function pageSize({ first }: PageArgs): number {
  return first ?? 100;
}
