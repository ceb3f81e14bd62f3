import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { useScratchFolders } from "./useScratchFolders.js";

/** Gives a runner of `script` as a process, in a new folder that holds `files`. The file "-" is standard input. */
export function useCommand(script) {
  const makeFolder = useScratchFolders();
  const path = fileURLToPath(new URL(`../../${script}`, import.meta.url));
  return async (line, { "-": input = "", ...files } = {}) => {
    const cwd = await makeFolder();
    for (const [name, content] of Object.entries(files)) await writeFile(join(cwd, name), content);
    const options = { cwd, env: { ...process.env, INIT_CWD: cwd }, maxBuffer: Infinity };
    return new Promise((resolve) => {
      const child = execFile(process.execPath, [path, ...line.split(" ")], options, (_, stdout, stderr) =>
        resolve({ status: child.exitCode, stdout, stderr }),
      );
      // The process may end without reading.
      child.stdin.on("error", () => {}).end(input);
    });
  };
}
