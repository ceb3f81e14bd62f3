import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "tjoin-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** A path that is removed when the benchmark ends. */
export const scratch = (name) => join(folder, name);
