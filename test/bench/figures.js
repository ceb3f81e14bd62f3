export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Prints a Markdown table row by row. Numbers get no decimals from 10 up, and a missing one is a dash. */
export function startTable(title, columns) {
  const cell = (value) => {
    if (typeof value === "string") return value;
    if (!Number.isFinite(value)) return "–";
    return value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 });
  };
  const printRow = (...values) => console.log(`| ${values.map(cell).join(" | ")} |`);
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map((_, i) => (i === 0 ? "---" : "--:")));
  return printRow;
}
