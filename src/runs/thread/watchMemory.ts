import { getHeapStatistics } from "node:v8";
import { resourceLimits } from "node:worker_threads";

const CHECK_EVERY_MS = 100;

export function outOfMemory(limitMb: number | undefined): string {
  return `The solver ran out of memory: it may use ${limitMb} MB (TJOIN_SOLVER_MEMORY_MB).`;
}

/**
 * Node holds a thread's heap to its limit, but not its typed arrays or WebAssembly, where a solve keeps nearly
 * everything. This gives a cheap check of their sum, which returns the failure once it has passed that limit.
 */
export function watchMemory(): () => string | undefined {
  const limitMb = resourceLimits.maxOldGenerationSizeMb;
  let checkedAt = -Infinity;
  let failure: string | undefined;
  return () => {
    if (failure || performance.now() - checkedAt < CHECK_EVERY_MS) return failure;
    checkedAt = performance.now();
    const { used_heap_size, external_memory } = getHeapStatistics();
    if (used_heap_size + external_memory > (limitMb ?? Infinity) * 2 ** 20) failure = outOfMemory(limitMb);
    return failure;
  };
}
