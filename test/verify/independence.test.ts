import { readdirSync, readFileSync } from "node:fs";

test("of all other code, the checker uses only types and the constant for no bound", () => {
  const folder = new URL("../../src/verify/", import.meta.url);
  const imported = readdirSync(folder)
    .flatMap((file) => [
      ...readFileSync(new URL(file, folder), "utf8").matchAll(/import (?!type)([^;]*) from "(.*)"/g),
    ])
    .filter(([, , path]) => !path.startsWith("./"))
    .flatMap(([, names]) => names.replace(/type \w+/g, "").match(/\w+/g) ?? []);
  expect(new Set(imported)).toEqual(new Set(["UNBOUNDED"]));
});
