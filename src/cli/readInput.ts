import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { InputError } from "../graph/Problem.js";

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "There is no such file. Check the path.",
  EISDIR: "This is a folder. Give a file.",
  EACCES: "You have no permission to read this file.",
};

let isStandardInputTaken = false;

/** Runs `read` on a file, or on standard input for "-". Every problem then names the file. */
export async function readInput<T>(path: string, read: (content: Uint8Array) => T): Promise<T> {
  try {
    return read(await readBytes(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, message: inFile(path, problem.message) })),
    );
  }
}

export function inFile(path: string, message: string): string {
  return `${path === "-" ? "standard input" : path}: ${message}`;
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== "-") return await readFile(path);
    if (isStandardInputTaken) throw new Error('Only one file can be "-". Give the others by their paths.');
    isStandardInputTaken = true;
    return await buffer(process.stdin);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError([{ code: "UNREADABLE_FILE", path: [], message: CAUSES[code] ?? message }]);
  }
}
