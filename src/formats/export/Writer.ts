import type { Contents } from "../ReadReport.js";

/** A file's text in pieces, so that it need never be whole in memory. A writer throws an `InputError` before the first. */
export type Pieces = Iterable<string>;

/** An instance, or without terminals a graph. */
export interface Exported extends Contents {
  readonly name?: string | null;
  readonly description?: string | null;
}

/** The entries of a JSON list, one to a line, without its brackets. */
export function* jsonEntries(count: number, entryAt: (index: number) => unknown): Pieces {
  for (let i = 0; i < count; i++) yield `${i === 0 ? "" : ","}\n${JSON.stringify(entryAt(i))}`;
}
