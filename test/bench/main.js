// Usage: npm run bench [-- PART...]. Runs the named files of parts/, or all, and prints Markdown tables.
import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";

const known = readdirSync(new URL("parts", import.meta.url)).map((file) => file.replace(/\.js$/, ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((part) => !known.includes(part));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, ${gigabytes} GB`);
for (const part of chosen) await (await import(`./parts/${part}.js`)).run();
