import { writeFileSync } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { InvalidArgumentError, type Command } from "commander";
import type { Rounding, SolveEvent } from "../engine/SolveEvent.js";
import type { Method } from "../engine/SolveOptions.js";
import { historyLine } from "../formats/export/historyLine.js";
import { resultToJson } from "../formats/export/resultToJson.js";
import { JOIN_WRITERS } from "../formats/export/writers.js";
import { checkAnswer } from "../verify/checkAnswer.js";
import { choiceOption } from "./choiceOption.js";
import { EXIT_STATUS } from "./exitStatus.js";
import { addReadingOptions, FILE_HELP, loadInstance, type ReadingFlags } from "./loadInstance.js";
import { outputFile, writePieces, type OutputFile } from "./outputFile.js";
import { print, printError } from "./print.js";
import { ProgressLine } from "./ProgressLine.js";
import { summarize } from "./summarize.js";
import { tuneForOneSolve } from "./tuneForOneSolve.js";
import { unwritable } from "./writeOutput.js";

interface SolveFlags extends ReadingFlags {
  readonly method?: Method;
  readonly rounding?: Rounding;
  readonly warmStart?: boolean;
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly output?: OutputFile<"json" | keyof typeof JOIN_WRITERS>;
  readonly history?: string;
}

const METHODS: readonly Method[] = ["ITERATED_ROUNDING", "MATCHING"];
const ROUNDINGS: readonly Rounding[] = ["ONE_EDGE", "ALL_INTEGRAL"];

const HELP = `
Examples:
  tjoin solve instance.json
  tjoin solve streets.csv --terminals odd --cost-column length
  tjoin solve streets.graphml --terminals odd --output join.geojson
  tjoin solve graph.stp --bounds bounds.csv --method matching --json > result.json

Exit status: 0 for an answer, optimal or infeasible; 1 for a failure or a time-out; 2 for bad input.`;

export function registerSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the cheapest join of an instance, and check its proof")
    .argument("<FILE>", FILE_HELP)
    .option("--json", "print the whole result with its proof, as one JSON object")
    .option(
      "--output <FILE>",
      "write the result to a .json, .csv or .geojson file; that word alone prints it",
      outputFile(["json", "csv", "geojson"]),
    )
    .option("--history <FILE>", "write every round and iteration to a file, as JSON Lines")
    .addOption(choiceOption("--method <method>", "the algorithm; iterated-rounding unless given", METHODS))
    .addOption(
      choiceOption("--rounding <mode>", "how many edges an iteration fixes; by size unless given", ROUNDINGS),
    )
    .option("--warm-start", "seed the first LP from a matching; by size unless given")
    .option("--no-warm-start", "start the first LP without a matching")
    .option("--time-limit <seconds>", "stop solving after this long", parseSeconds)
    .addHelpText("after", HELP);
  addReadingOptions(command).action(solveFile);
}

async function solveFile(path: string, flags: SolveFlags, command: Command): Promise<void> {
  const { method = "ITERATED_ROUNDING", rounding, warmStart, timeLimit = Infinity } = flags;
  if (method === "MATCHING" && (rounding ?? warmStart) !== undefined) {
    command.error("error: --rounding and --warm-start apply only to --method iterated-rounding");
  }
  const loaded = await loadInstance(path, flags);
  const { instance } = loaded;

  // Loaded only here, so that `tjoin verify` runs none of the engine.
  const { solve } = await import("../engine/solve.js");
  tuneForOneSolve(instance.graph);
  const deadline = performance.now() + 1000 * timeLimit;
  const history = flags.history === undefined ? undefined : await openHistory(flags.history);
  const progress = new ProgressLine();
  function onEvent(event: SolveEvent): void {
    progress.see(event);
    if (history) writeFileSync(history.fd, historyLine(instance.graph, event));
  }
  const result = await solve(instance, {
    method,
    rounding,
    warmStart,
    onEvent: progress.isShown || history ? onEvent : undefined,
    shouldStop(lowerBound) {
      progress.update(lowerBound);
      return performance.now() > deadline;
    },
  }).finally(() => {
    progress.clear();
    return history?.close();
  });

  if (result.status === "STOPPED") {
    process.exitCode = EXIT_STATUS.failure;
  } else {
    const faults = checkAnswer(instance, result);
    if (faults.length > 0) {
      throw new Error(
        ["The solver's answer failed its check. This is a bug in tjoin.", ...faults].join("\n"),
      );
    }
  }
  const json = (): string => JSON.stringify(resultToJson(instance, result, method));
  const { output } = flags;
  if (output?.path !== "-") print(...(flags.json ? [json()] : summarize(loaded, result, method)));
  if (!output) return;
  if (output.format === "json") return writePieces(output.path, [json(), "\n"]);
  if (result.status !== "OPTIMAL") return printError(`There is no join, so no ${output.format} was written.`);
  return writePieces(
    output.path,
    JOIN_WRITERS[output.format]({ graph: instance.graph, edges: result.edges }),
  );
}

function openHistory(path: string): Promise<FileHandle> {
  return open(path, "w").catch((error: NodeJS.ErrnoException) => Promise.reject(unwritable(path, error)));
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0)) throw new InvalidArgumentError("Give a number of seconds above 0, such as 30 or 0.5.");
  return seconds;
}
