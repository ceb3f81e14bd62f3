import { buildBounds } from "./buildBounds.js";
import type { Graph } from "./Graph.js";
import type { Instance } from "./Instance.js";
import { InputError } from "./Problem.js";

interface Parts {
  readonly graph: Graph;
  readonly terminals?: Int32Array;
  readonly bounds?: Int32Array | null;
}

/** Without `bounds`, no vertex has one. Throws an `InputError` when there are no terminals. */
export function toInstance({ graph, terminals, bounds }: Parts): Instance {
  if (terminals) return { graph, terminals, bounds: bounds ?? buildBounds(graph, []) };
  const message =
    'The instance has no terminals. Give it { terminals: "odd" }, or a list of ids, when you make or revise it.';
  throw new InputError([{ code: "NO_TERMINALS", path: ["terminals"], message }]);
}
