import { StartSolveDocument, type StartSolveInput } from "../generated/operations.js";
import { accepted, request } from "./request.js";

/** Gives the run's id. */
export async function startSolve(input: StartSolveInput): Promise<string> {
  const { payload } = await request(StartSolveDocument, { input });
  return accepted(payload).run!.id;
}
