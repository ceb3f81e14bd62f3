const MAX_VERTICES = 5;
const LABEL_WIDTH = 10;

export function row(label: string, text: string): string {
  return label.padEnd(LABEL_WIDTH) + text;
}

export function firstFew(items: Int32Array, describe: (item: number) => string): string {
  const shown = Array.from(items.subarray(0, MAX_VERTICES), describe).join(", ");
  return items.length > MAX_VERTICES ? `${shown} and ${items.length - MAX_VERTICES} more` : shown;
}

export function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`;
}
