/** Whole numbers, held exactly. */
export type Amounts = Int32Array | Float64Array;

/** Takes 32 bits where `limit` allows: until V8 has optimised a function, each double that it reads is allocated. */
export function createAmounts(length: number, limit: number): Amounts {
  return limit < 2 ** 31 ? new Int32Array(length) : new Float64Array(length);
}
