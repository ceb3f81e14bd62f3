import { InputError } from "../../graph/Problem.js";
import type { UserError } from "../generated/types.js";

/** Makes a mutation's resolver from its work. An `InputError` becomes the payload's `userErrors`. */
export function withUserErrors<Input, Context, Payload>(
  work: (input: Input, context: Context) => Promise<Payload>,
): (root: unknown, args: { input: Input }, context: Context) => Promise<Partial<Payload> & UserErrors> {
  return async (_, { input }, context) => {
    try {
      return { userErrors: [], ...(await work(input, context)) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const userErrors = error.problems.map((problem) => ({ ...problem, path: problem.path.map(String) }));
      const nothing: Partial<Payload> = {};
      return { ...nothing, userErrors };
    }
  };
}

interface UserErrors {
  readonly userErrors: readonly UserError[];
}
