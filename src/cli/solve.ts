import { InvalidArgumentError, type Command } from "commander";
import type { Rounding } from "../engine/SolveEvent.js";
import type { Method } from "../engine/SolveOptions.js";
import { resultToJson } from "../formats/resultToJson.js";
import { checkAnswer } from "../verify/checkAnswer.js";
import { choiceOption } from "./choiceOption.js";
import { EXIT_STATUS } from "./exitStatus.js";
import { addReadingOptions, loadInstance, type ReadingFlags } from "./loadInstance.js";
import { print } from "./print.js";
import { summarize } from "./summarize.js";
import { tuneForOneSolve } from "./tuneForOneSolve.js";

interface SolveFlags extends ReadingFlags {
  readonly method?: Method;
  readonly rounding?: Rounding;
  readonly warmStart?: boolean;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

const METHODS: readonly Method[] = ["ITERATED_ROUNDING", "MATCHING"];
const ROUNDINGS: readonly Rounding[] = ["ONE_EDGE", "ALL_INTEGRAL"];

const HELP = `
Examples:
  tjoin solve instance.json
  tjoin solve streets.csv --terminals odd --cost-column length
  tjoin solve graph.stp --bounds bounds.csv --method matching --json > result.json

Exit status: 0 for an answer, optimal or infeasible; 1 for a failure or a time-out; 2 for bad input.`;

export function registerSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the cheapest join of an instance, and check its proof")
    .argument("<FILE>", 'instance JSON, a SteinLib or PACE file, or a CSV edge list; "-" for standard input')
    .option("--json", "print the whole result with its proof, as one JSON object")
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
  const result = await solve(instance, {
    method,
    rounding,
    warmStart,
    shouldStop: () => performance.now() > deadline,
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
  if (flags.json) print(JSON.stringify(resultToJson(instance, result, method)));
  else print(...summarize(loaded, result, method));
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0)) throw new InvalidArgumentError("Give a number of seconds above 0, such as 30 or 0.5.");
  return seconds;
}
