import { Option, type Command } from "commander";
import { readBoundsFile } from "../formats/readBoundsFile.js";
import { readInstance, type ReadReport } from "../formats/readInstance.js";
import { FORMATS, type DecimalMark, type Format } from "../formats/ReadOptions.js";
import { readTerminalFile } from "../formats/readTerminalFile.js";
import { buildBounds } from "../graph/buildBounds.js";
import type { Graph } from "../graph/Graph.js";
import type { Instance } from "../graph/Instance.js";
import { ProblemList } from "../graph/ProblemList.js";
import { choiceOption } from "./choiceOption.js";
import { printError } from "./print.js";
import { inFile, readInput } from "./readInput.js";

export interface ReadingFlags {
  readonly terminals?: string;
  readonly bounds?: string;
  readonly format?: Format;
  readonly costColumn?: string;
  readonly sourceColumn?: string;
  readonly targetColumn?: string;
  readonly decimalMark?: DecimalMark;
}

export interface LoadedInstance {
  readonly name?: string;
  readonly instance: Instance;
  readonly report: ReadReport;
}

export function addReadingOptions(command: Command): Command {
  return command
    .optionsGroup("Reading the instance:")
    .option(
      "--terminals <odd|FILE>",
      "the vertices of odd degree, or a file of ids, in place of the instance's own",
    )
    .option("--bounds <FILE>", "a file of vertex,max rows, in place of the instance's own bounds")
    .addOption(choiceOption("--format <format>", "the format, otherwise detected from the content", FORMATS))
    .option("--cost-column <NAME>", 'the CSV column of costs, by name or position; "none" makes every cost 1')
    .option("--source-column <NAME>", "the CSV column of each edge's first end")
    .option("--target-column <NAME>", "the CSV column of each edge's second end")
    .addOption(new Option("--decimal-mark <mark>", "the decimal mark of CSV costs").choices([".", ","]));
}

/** Reads the instance and the files that the flags name. What the reader assumed goes to standard error. */
export async function loadInstance(path: string, flags: ReadingFlags): Promise<LoadedInstance> {
  const terminalFile = flags.terminals === "odd" ? undefined : flags.terminals;
  const { name, graph, report, ...own } = await readInput(path, (content) =>
    readInstance(content, {
      ...flags,
      // Empty lists keep what is about to be replaced from being checked.
      terminals: flags.terminals === "odd" ? "odd" : terminalFile === undefined ? undefined : [],
      degreeBounds: flags.bounds === undefined ? undefined : [],
    }),
  );
  printError(...report.notes.map((note) => inFile(path, note)));

  const problems = new ProblemList();
  const readBeside = <T>(
    file: string,
    read: (content: Uint8Array, graph: Graph) => T,
  ): Promise<T | undefined> =>
    readInput(file, (content) => read(content, graph)).catch((error: unknown) => problems.keep(error));

  const terminals =
    terminalFile === undefined ? own.terminals : await readBeside(terminalFile, readTerminalFile);
  if (terminalFile === undefined && terminals === undefined) {
    const message =
      "The file names no terminals. Add --terminals odd for the vertices of odd degree, or --terminals FILE.";
    problems.add("NO_TERMINALS", ["terminals"], inFile(path, message));
  }
  const bounds =
    flags.bounds === undefined
      ? (own.bounds ?? buildBounds(graph, []))
      : await readBeside(flags.bounds, readBoundsFile);
  const instance = { graph, terminals: problems.finish(terminals), bounds: problems.finish(bounds) };
  return { name, instance, report };
}
