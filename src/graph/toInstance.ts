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
  const message = 'There are no terminals. Name some, or read the file with { terminals: "odd" }.';
  throw new InputError([{ code: "NO_TERMINALS", path: ["terminals"], message }]);
}
