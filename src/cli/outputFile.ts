import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { InvalidArgumentError } from "commander";
import { inChunks } from "../formats/export/inChunks.js";
import type { Pieces } from "../formats/export/Writer.js";
import { writeOutput } from "./writeOutput.js";

export interface OutputFile<Format extends string> {
  readonly path: string;
  readonly format: Format;
}

/** Parses a path whose extension names its format. A format alone, such as "csv", means standard output. */
export function outputFile<Format extends string>(
  formats: readonly Format[],
): (path: string) => OutputFile<Format> {
  return (path) => {
    const format = formats.find((name) => path === name || extname(path).toLowerCase() === `.${name}`);
    if (format) return { path: path === format ? "-" : path, format };
    throw new InvalidArgumentError(
      `End it in one of .${formats.join(", .")}, or give the format alone for standard output.`,
    );
  };
}

/** A reader such as `head` may leave early, which is no failure. */
export function writePieces(path: string, pieces: Pieces): Promise<void> {
  return writeOutput(path, (output) => pipeline(inChunks(pieces), output)).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    },
  );
}
