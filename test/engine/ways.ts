/** Every way to solve, by name. */
export const WAYS = Object.entries({
  matching: { method: "MATCHING" },
  "cold, one edge at a time": { warmStart: false, rounding: "ONE_EDGE" },
  "cold, all integral edges": { warmStart: false, rounding: "ALL_INTEGRAL" },
  "warm, one edge at a time": { warmStart: true, rounding: "ONE_EDGE" },
  "warm, all integral edges": { warmStart: true, rounding: "ALL_INTEGRAL" },
});
