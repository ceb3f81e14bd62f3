// Builds the package for `npm pack` and for an install from git.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";

// `npx tjoin` in a checkout calls this too.
if (process.env.npm_command === "exec" && existsSync("dist/cli/main.js")) process.exit();

// Standard output is left to npm, whose callers read the tarball's name from it.
const npm = (...args) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { stdio: ["ignore", 2, 2] });

// A global install from git leaves the build tools out, and passes its own settings on.
if (!existsSync("node_modules/vite")) {
  npm(
    "ci",
    "--ignore-scripts",
    "--include=dev",
    "--no-global",
    "--location=project",
    "--no-dry-run",
    `--prefix=${process.cwd()}`,
  );
}
rmSync("dist", { recursive: true, force: true });
npm("run", "build", "--no-global", "--location=project", `--prefix=${process.cwd()}`);
