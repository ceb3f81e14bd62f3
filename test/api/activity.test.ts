import { STREAMS } from "../support/createClient.js";
import { example } from "../support/instanceJson.js";
import { useWorkspace } from "../support/useWorkspace.js";

const api = useWorkspace();
const edges = [{ source: "a", target: "b", cost: 1 }];
let admin;
beforeEach(async () => void (admin = await api.addWorkspace()));

const addGraph = (name) => admin.mutate("createGraph", { name, edges }, "graph { id }");
const page = (args, fields) =>
  admin.get(`{ activity(${args}) { totalCount nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`);

test("the feed says who did what, and leaves out what was refused", async () => {
  const editor = await admin.addMember("EDITOR", { name: "Editor" });
  const instanceId = await editor.save(example("two-triangles"), { name: "T" });
  await editor.events(await editor.start(instanceId));
  await editor.mutate("reviseInstance", { instanceId, name: "T2", terminals: [] }, "instance { id }");
  await admin.mutate("updateInstance", { id: instanceId, name: "Old T" }, "instance { id }");
  await admin.attempt("updateInstance", { id: instanceId, name: "Stale", expectedVersion: 1 });
  await admin.attempt("deleteInstance", { id: instanceId });
  await admin.mutate("deleteInstance", { id: instanceId, cascade: true }, "deletedId");

  const { nodes } = await page(
    "orderBy: OLDEST",
    "actor { name } action subjectType subjectName status subject { id }",
  );
  const lineOf = ({ actor, subject, ...rest }) =>
    [actor?.name, ...Object.values(rest), !subject && "(gone)"].filter(Boolean).join(" ");
  expect(nodes.map(lineOf)).toEqual([
    "Administrator CREATED Member Editor",
    "Editor CREATED Instance T (gone)",
    "Editor CREATED SolveRun T (gone)",
    "FINISHED SolveRun T OPTIMAL (gone)",
    "Editor REVISED Instance T2",
    "Administrator EDITED Instance Old T (gone)",
    "Administrator DELETED Instance Old T (gone)",
  ]);
});

test.each([
  ["OLDEST", "01234"],
  ["NEWEST", "43210"],
])("pages in the order %s give each entry once", async (order, names) => {
  for (const name of "01234") await addGraph(name);
  const pages = [];
  for (
    let after = null;
    pages.at(-1)?.pageInfo.hasNextPage ?? true;
    after = pages.at(-1).pageInfo.endCursor
  ) {
    pages.push(await page(`orderBy: ${order}, first: 2, after: ${JSON.stringify(after)}`, "subjectName"));
  }
  expect(pages.map(({ totalCount }) => totalCount)).toEqual([5, 5, 5]);
  expect(pages.flatMap(({ nodes }) => nodes.map(({ subjectName }) => subjectName)).join("")).toBe(names);
});

test.each(STREAMS)(
  "over %s, a subscriber gets writers' entries in the order of the list, and no other workspace's",
  async (transport) => {
    await addGraph("before");
    const after = (await page("first: 1", "cursor")).nodes[0].cursor;
    const writing = Promise.all(
      Array.from({ length: 30 }, (_, i) => [addGraph(`g${i}`), api.save(example("two-triangles"))]).flat(),
    );
    const seen = [];
    for await (const { data } of admin.stream(
      transport,
      `subscription { activity(after: "${after}") { subjectName } }`,
    )) {
      if (seen.push(data.activity) === 30) break;
    }
    await writing;
    expect(seen).toEqual((await page(`orderBy: OLDEST, after: "${after}"`, "subjectName")).nodes);
  },
);
