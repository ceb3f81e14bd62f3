import { useCommand } from "../support/useCommand.js";

const checkCorpus = useCommand("test/corpus/checkCorpus.js");
const instance = { edges: [{ source: "a", target: "b", cost: 1 }], terminals: ["a", "b"] };
const files = {
  "small-cases.jsonl": JSON.stringify({ name: "wrong", instance, optimum: 2 }),
  "expected.tsv": "instance\tvertices\nlarge\t5000",
};

test.each([
  [".", {}, /no such file .*small-cases.jsonl/],
  [".", { ...files, "small-cases.jsonl": "\n" }, /small-cases.jsonl is empty/],
  [".", files, /no row of up to 3000 vertices/],
  [". --max-vertices 5000", files, /FAIL wrong, MATCHING.*\n +Expected 2, got 1/],
])("a folder with nothing to check, or a wrong optimum, fails (%#)", async (line, folder, message) => {
  const { status, stdout, stderr } = await checkCorpus(line, folder);
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(message)]);
});
