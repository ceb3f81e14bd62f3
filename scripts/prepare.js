// Builds the package for `npm pack` and for an install from git.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";

const { npm_command, npm_config_global, npm_config_global_prefix, npm_execpath, _PACOTE_NO_PREPARE_ } =
  process.env;

// `npx tjoin` in a checkout calls this too. An install from git calls it twice, and only the second call counts.
if ((npm_command === "exec" && existsSync("dist/cli/main.js")) || _PACOTE_NO_PREPARE_) process.exit();

const destination = takeBackDestination();
if (!existsSync("node_modules/vite")) npm(".", "ci", "--ignore-scripts", "--include=dev");
rmSync("dist", { recursive: true, force: true });
npm(".", "run", "build");
if (destination) {
  rmSync(join(destination, "node_modules"), { recursive: true, force: true });
  copyFileSync("package.json", join(destination, "package.json"));
  npm(destination, "install", "--ignore-scripts", "--omit=dev", "--no-package-lock");
}

/**
 * A global install from git passes `--global` on to the install in its temporary clone. That leaves the clone without
 * the build tools, and replaces the destination, with its dependencies, by a link to the clone. This makes it a
 * folder again, and returns it.
 */
function takeBackDestination() {
  if (npm_config_global !== "true" || !/git-clone\w+$/.test(process.cwd())) return undefined;
  const path = join(
    npm_config_global_prefix,
    process.platform === "win32" ? "" : "lib",
    "node_modules/tjoin",
  );
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() || realpathSync(path) !== process.cwd())
    return undefined;
  rmSync(path);
  mkdirSync(path);
  return path;
}

/** Standard output is left to the outer npm, whose callers read the tarball's name from it. */
function npm(folder, ...args) {
  const local = ["--no-global", "--location=project", "--no-dry-run", `--prefix=${realpathSync(folder)}`];
  execFileSync(process.execPath, [npm_execpath, ...args, ...local], { stdio: ["ignore", 2, 2] });
}
