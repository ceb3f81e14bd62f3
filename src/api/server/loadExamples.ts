import { readdir, readFile } from "node:fs/promises";
import { readInstance } from "../../formats/readInstance.js";
import { toInstance } from "../../graph/toInstance.js";
import { importInstance } from "../../store/contents/importInstance.js";
import type { MemberScope } from "../../store/Scope.js";

const FOLDER = new URL("../../../examples/instances/", import.meta.url);

/** Saves the example instances, tagged "example", so that they are listed in the order of their files. */
export async function loadExamples(scope: MemberScope): Promise<void> {
  const files = (await readdir(FOLDER)).filter((file) => file.endsWith(".json"));
  for (const file of files.sort().reverse()) {
    const { name = file, description, ...contents } = readInstance(await readFile(new URL(file, FOLDER)));
    await importInstance(scope, { name, description, tags: ["example"], instance: toInstance(contents) });
  }
}
