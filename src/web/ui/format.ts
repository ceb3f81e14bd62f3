const FRACTIONS = { "½": 1 / 2, "⅓": 1 / 3, "⅔": 2 / 3, "¼": 1 / 4, "¾": 3 / 4, "⅙": 1 / 6, "⅚": 5 / 6 };

export function formatNumber(value: number, maximumSignificantDigits = 15): string {
  const isExtreme = value !== 0 && (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-6);
  return value.toLocaleString("en", {
    maximumSignificantDigits,
    notation: isExtreme ? "scientific" : "standard",
  });
}

/** An edge's value in an LP solution, such as "½", "1½" or "0.37". */
export function formatValue(value: number): string {
  const whole = Math.floor(value);
  const sign = Object.entries(FRACTIONS).find(([, part]) => Math.abs(whole + part - value) < 1e-6)?.[0];
  return sign ? `${whole || ""}${sign}` : formatNumber(value, whole ? 3 : 2);
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${formatNumber(amount)} ${amount === 1 ? one : many}`;
}

export function formatSize({ vertexCount, edgeCount }: { vertexCount: number; edgeCount: number }): string {
  return `${count(vertexCount, "vertex", "vertices")}, ${count(edgeCount, "edge")}`;
}

export function formatDuration(ms: number): string {
  return ms < 1000 ? `${Math.ceil(ms)}\u00a0ms` : `${(ms / 1000).toFixed(1)}\u00a0s`;
}

/** The time of day for today, and otherwise the date. */
export function formatTime(instant: string): string {
  const date = new Date(instant);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, isToday ? { timeStyle: "short" } : { dateStyle: "medium" });
}

/** "TIMED_OUT" gives "Timed out". */
export function formatConstant(constant: string): string {
  return constant[0] + constant.slice(1).toLowerCase().replaceAll("_", " ");
}
