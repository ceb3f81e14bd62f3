import { readdirSync, readFileSync } from "node:fs";
import { parse } from "graphql";
import { useServer } from "../support/useServer.js";

const api = useServer();
const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const examplesOf = (page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/```graphql\n(.*?)```/gs), ([, query]) => query);

/** An example's `$graphId` is the `graph { id }` that an example before it gave, and so on. */
function remember(value, key, variables) {
  if (typeof value !== "object" || value === null) return;
  expect(value.userErrors ?? []).toEqual([]);
  if (value.id) variables[`${key}Id`] = value.id;
  for (const [name, inner] of Object.entries(value)) remember(inner, name, variables);
}

test.each(pages.filter((page) => examplesOf(page).length > 0))(
  "the examples of %s run in order",
  async (page) => {
    const variables = {};
    for (const query of examplesOf(page)) {
      const isSubscription = parse(query).definitions[0].operation === "subscription";
      let count = 0;
      for await (const { data, errors } of api.stream("sse", query, variables)) {
        expect({ query, errors }).toEqual({ query });
        remember(data, "data", variables);
        count++;
      }
      expect(count).toBeGreaterThan(isSubscription ? 1 : 0);
      if (query.includes("otherRun:")) await api.events(variables.otherRunId);
    }
  },
);
