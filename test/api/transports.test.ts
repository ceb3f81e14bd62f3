import {
  buildClientSchema,
  getIntrospectionQuery,
  isIntrospectionType,
  isSpecifiedScalarType,
} from "graphql";
import { createClient, TRANSPORTS } from "../support/createClient.js";
import { queryOnce } from "../support/queryOnce.js";
import { useServer } from "../support/useServer.js";

const api = useServer({ TJOIN_CONCURRENCY: "0" });

test("/healthz needs no token", async () => {
  expect((await fetch(`${api.url}/healthz`)).status).toBe(200);
});

test("every type, field, argument and value has a description", async () => {
  const schema = buildClientSchema((await api.send(getIntrospectionQuery())).data);
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const members = types.flatMap((type) => type.getValues?.() ?? Object.values(type.getFields?.() ?? {}));
  const all = [...types, ...members, ...members.flatMap(({ args }) => args ?? [])];
  expect(all.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

describe.each(TRANSPORTS)("over %s", (transport) => {
  const errorsOf = async (query, client = api) => (await client.send(query, {}, transport)).errors;

  test("a query is answered", async () => {
    expect(await api.get("{ viewer { role } }", {}, transport)).toEqual({ role: "ADMIN" });
  });

  test.each([undefined, "wrong"])("the token %p is refused", async (token) => {
    const [{ message }] = await errorsOf("{ viewer { role } }", createClient(api.url, token));
    expect(message).toMatch(/Bearer TOKEN/);
  });

  test.each([
    ["{ viewer {", "GRAPHQL_PARSE_FAILED"],
    ["{ nothing }", "GRAPHQL_VALIDATION_FAILED"],
    ["{ graphs(first: -1) { totalCount } }", "BAD_USER_INPUT"],
  ])("%s is a %s", async (query, code) => {
    expect(await errorsOf(query)).toMatchObject([{ extensions: { code } }]);
  });

  test("a fault of the server shows no SQL and no stack", async () => {
    await queryOnce(api.databaseUrl, `ALTER TABLE "Graph" RENAME TO "Hidden"`);
    const errors = await errorsOf("{ graphs { totalCount } }").finally(() =>
      queryOnce(api.databaseUrl, `ALTER TABLE "Hidden" RENAME TO "Graph"`),
    );
    expect(errors).toMatchObject([{ message: "Something went wrong on the server. Its log has the cause." }]);
    expect(errors[0].extensions).toEqual({ code: "INTERNAL_SERVER_ERROR" });
  });
});

test.each([
  ["{", {}, 400, /cannot be read/],
  ["{ viewer { id } }", { "content-type": "text/plain" }, 415, /application\/json/],
  [{ query: 'subscription { solveProgress(runId: "r") { cursor } }' }, {}, 400, /needs a WebSocket/],
])("the HTTP body %j is refused with the remedy", async (body, headers, status, remedy) => {
  const response = await api.post(body, headers);
  expect(response.status).toBe(status);
  expect((await response.json()).errors[0].message).toMatch(remedy);
});
