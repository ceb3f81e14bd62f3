// Writes the Prisma client and the resolver types.
import { execFileSync } from "node:child_process";

// Prisma downloads a native schema engine unless told that it has one. Generating never runs it.
const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
execFileSync(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
  env: { ...process.env, ...offline },
  stdio: ["ignore", "ignore", "inherit"],
});
