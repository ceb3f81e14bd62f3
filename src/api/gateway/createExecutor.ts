import { execute, subscribe, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { Gateway } from "./createGateway.js";

type ResultStream = AsyncGenerator<ExecutionResult, void, void>;

export interface Executor {
  readonly execute: (args: ExecutionArgs) => Promise<ExecutionResult>;
  readonly subscribe: (args: ExecutionArgs) => Promise<ExecutionResult | ResultStream>;
}

/** graphql-js's `execute` and `subscribe` for the streaming transports, with every error made fit to show. */
export function createExecutor({ presentError }: Gateway): Executor {
  function present(result: ExecutionResult): ExecutionResult {
    return result.errors ? { ...result, errors: result.errors.map((error) => presentError(error)) } : result;
  }

  // Not a generator function, whose `return` would wait for the next event before it let go of the source.
  function presentEach(results: ResultStream): ResultStream {
    let failed = false;
    const stream: ResultStream = {
      ...results,
      async next() {
        if (failed) return results.return();
        try {
          const step = await results.next();
          return step.done ? step : { value: present(step.value) };
        } catch (error) {
          failed = true;
          return { value: { errors: [presentError(error)] } };
        }
      },
      [Symbol.asyncIterator]: () => stream,
    };
    return stream;
  }

  return {
    execute: async (args) => present(await execute(args)),
    async subscribe(args) {
      const outcome = await subscribe(args);
      return Symbol.asyncIterator in outcome ? presentEach(outcome) : present(outcome);
    },
  };
}
