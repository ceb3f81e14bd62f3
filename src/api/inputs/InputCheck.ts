import { checkLabels, type Labels as GivenLabels } from "../../graph/checkLabels.js";
import { ProblemList } from "../../graph/ProblemList.js";
import { notFound } from "../../store/saved/notFound.js";
import type { Labels, SavedKind, SavedRecords } from "../../store/saved/SavedRecord.js";
import type { Context } from "../Context.js";
import { keyOf } from "../nodeIds.js";
import { checkWorkspace } from "./checkWorkspace.js";

/** The problems of one mutation's input, starting with those of its labels and its workspace. */
export class InputCheck extends ProblemList {
  constructor(
    private readonly input: GivenLabels & { readonly workspaceId?: string | null },
    private readonly context: Context,
  ) {
    super();
    this.collect(() => checkWorkspace(input, context));
    this.collect(() => checkLabels(input));
  }

  /** The record that an id in the input names. Adds a problem when there is none. */
  async find<Kind extends SavedKind>(
    kind: Kind,
    id: string,
    field = `${kind}Id`,
  ): Promise<SavedRecords[Kind] | undefined> {
    const record = await this.context.load.saved[kind].find(keyOf(kind, id));
    if (record) return record;
    const { code, path, message } = notFound(kind, field);
    this.add(code, path, message);
    return undefined;
  }

  /** Throws the problems so far, when nothing more can be checked. */
  fail(): never {
    return this.finish<never>(undefined);
  }

  labels<Name extends string | undefined>(defaultName: Name): Omit<Labels, "name"> & { name: string | Name } {
    const { name, description, tags } = this.input;
    return { name: name ?? defaultName, description, tags: tags ?? undefined };
  }
}
