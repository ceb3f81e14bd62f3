import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const isSetting = (name) => /^(TJOIN_.*|DATABASE_URL|HOST|PORT)$/.test(name);

/** Starts `tjoin COMMAND` on a free port, with no settings but the given ones. */
export function startProcess(command, settings, main = MAIN) {
  const inherited = Object.entries(process.env).filter(([name]) => !isSetting(name));
  const env = { ...Object.fromEntries(inherited), PORT: "0", ...settings };
  const child = spawn(process.execPath, [main, ...[command].flat()], { env, stdio: "pipe" });
  const exited = once(child, "close").then(([status, signal]) => status ?? signal);
  const started = { pid: child.pid, stdout: "", stderr: "", exited };
  child.stderr.setEncoding("utf8").on("data", (text) => (started.stderr += text));

  const ready = new Promise((resolve, reject) => {
    child.stdout.setEncoding("utf8").on("data", (text) => {
      started.stdout += text;
      started.url = /ready at (http:\/\/[^/\s]+)/.exec(started.stdout)?.[1];
      if (started.stdout.includes("is ready")) resolve(started);
    });
    exited.then((status) => reject(new Error(`tjoin ended with ${status}: ${started.stderr}`)));
  });
  ready.catch(() => {});

  const stop = (signal = "SIGTERM") => (child.kill(signal), exited);
  return Object.assign(started, { ready, stop, closeOutput: () => child.stdout.destroy() });
}
