import { startProcess } from "./startProcess.js";

/** Gives `startProcess`, and kills what is still running after the file's last test. */
export function useProcesses() {
  const started = [];
  afterAll(() => Promise.all(started.map(({ stop }) => stop("SIGKILL"))));
  return (command, settings) => {
    started.push(startProcess(command, settings));
    return started.at(-1);
  };
}
