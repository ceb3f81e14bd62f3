import { once } from "node:events";
import { request } from "node:http";
import { setTimeout } from "node:timers/promises";
import { createClient as createWsClient } from "graphql-ws";
import WebSocket from "ws";
import { createClient, STREAMS } from "../support/createClient.js";
import { example } from "../support/instanceJson.js";
import { queryOnce } from "../support/queryOnce.js";
import { useServer } from "../support/useServer.js";

const api = useServer({ TJOIN_CONCURRENCY: "0" });
let admin, otherUrl;
beforeAll(async () => void ({ url: otherUrl } = await api.startAnother("serve").ready));
beforeEach(async () => void (admin = await api.addWorkspace()));

const codeOf = async (client) => (await client.send("{ viewer { id } }")).errors?.[0].extensions.code;

describe.each(STREAMS)("over %s, in another process", (transport) => {
  test.each([
    ["revoking the token", ({ tokenId }) => admin.mutate("revokeToken", { id: tokenId }, "token { id }")],
    [
      "removing the member",
      ({ memberId }) => admin.mutate("removeMember", { id: memberId }, "member { id }"),
    ],
    ["deleting the workspace", () => admin.mutate("deleteWorkspace", { id: admin.workspaceId }, "deletedId")],
  ])("%s ends a subscription before anything more is sent", async (_, endAccess) => {
    const member = await admin.addMember("VIEWER");
    const { endCursor } = (await admin.get("{ activity { pageInfo { endCursor } } }")).pageInfo;
    const query = `subscription { activity(after: "${endCursor}") { action } }`;
    const feed = createClient(otherUrl, member.token).stream(transport, query);
    await admin.mutate("updateWorkspace", { name: "Seen" }, "workspace { id }");
    expect((await feed.next()).value).toEqual({ data: { activity: { action: "EDITED" } } });

    await endAccess(member);
    expect((await feed.next()).value).toMatchObject({
      errors: [{ extensions: { code: "UNAUTHENTICATED" } }],
    });
    expect((await feed.next()).done).toBe(true);
    expect(await codeOf(member)).toBe("UNAUTHENTICATED");
  });

  test("a token that expires ends its subscription", async () => {
    const runId = await admin.start(await admin.save(example("two-triangles")));
    const member = await admin.addMember("VIEWER", { tokenExpiresAt: new Date(Date.now() + 3000) });
    const events = createClient(otherUrl, member.token).follow(runId, { transport });
    expect((await events.next()).value.kind).toBe("QUEUED");
    await expect(events.next()).rejects.toThrow("has expired");
    expect(await codeOf(member)).toBe("UNAUTHENTICATED");
  });
});

test("an open WebSocket follows a change of role, and a revocation", async () => {
  const member = await admin.addMember("ADMIN");
  const url = `${api.url.replace("http", "ws")}/graphql`;
  const socket = createWsClient({
    url,
    webSocketImpl: WebSocket,
    connectionParams: member.headers,
    lazy: false,
  });
  const ask = () => socket.iterate({ query: "{ tokens { totalCount } }" }).next();

  expect((await ask()).value.data.tokens.totalCount).toBe(2);
  await admin.mutate("updateMember", { id: member.memberId, role: "EDITOR" }, "member { id }");
  expect((await ask()).value.errors[0].extensions.code).toBe("FORBIDDEN");
  await admin.mutate("revokeToken", { id: member.tokenId }, "token { id }");
  await expect(ask()).rejects.toMatchObject([{ extensions: { code: "UNAUTHENTICATED" } }]);
  await socket.dispose();
});

test("a request whose body arrives after its member was removed is refused", async () => {
  const member = await admin.addMember("ADMIN");
  const headers = { ...member.headers, "content-type": "application/json" };
  const sending = request(`${api.url}/graphql`, { method: "POST", headers });
  const responded = once(sending, "response");
  sending.write(" ");
  await setTimeout(200);
  await admin.mutate("removeMember", { id: member.memberId }, "member { id }");
  sending.end(
    JSON.stringify({ query: 'mutation { addMember(input: { name: "back", role: ADMIN }) { secret } }' }),
  );
  expect((await responded)[0].resume().statusCode).toBe(401);
});

test("a secret is shown once and stored nowhere, and each token of a member stands alone", async () => {
  const member = await admin.addMember("EDITOR");
  const input = {
    memberId: member.memberId,
    name: "CI",
    expiresAt: "2999-01-01T01:00:00+01:00",
    idempotencyKey: "k",
  };
  const fields = "secret token { name expiresAt member { id } createdBy { name } }";
  const { secret, token } = await admin.attempt("createToken", input, fields);
  expect(token).toMatchObject({
    expiresAt: "2999-01-01T00:00:00.000Z",
    createdBy: { name: "Administrator" },
  });
  expect(await admin.attempt("createToken", input, fields)).toEqual({ secret: null, token, userErrors: [] });
  const [{ everything }] = await queryOnce(
    api.databaseUrl,
    "SELECT schema_to_xml('public', true, false, '') AS everything",
  );
  expect(everything).toContain("<name>CI</name>");
  expect(everything).not.toContain(secret);

  await admin.mutate("revokeToken", { id: member.tokenId }, "token { id }");
  expect(await createClient(api.url, secret).get("{ viewer { id } }")).toEqual({ id: member.memberId });
});

test("bad members and tokens are refused with every cause", async () => {
  const input = { name: " ", role: "VIEWER", tokenExpiresAt: "2001-01-01T00:00:00Z" };
  expect(await admin.mistakes("addMember", input)).toEqual([
    "BLANK_TEXT name",
    "ALREADY_EXPIRED tokenExpiresAt",
  ]);
  await expect(admin.attempt("createToken", { expiresAt: "2999-02-30T00:00:00Z" })).rejects.toThrow(
    "ISO 8601",
  );
  expect(await api.mistakes("createWorkspace", { name: "w", administratorName: "" })).toEqual([
    "BLANK_TEXT administratorName",
  ]);
  const { workspace } = await api.get("{ viewer { workspace { id } } }");
  expect(await api.mistakes("deleteWorkspace", workspace)).toEqual(["FIRST_WORKSPACE id"]);
});

test("a workspace keeps an administrator, also when two step down at once", async () => {
  const { id } = await admin.get("{ viewer { id } }");
  expect(await admin.mistakes("removeMember", { id })).toEqual(["LAST_ADMINISTRATOR id"]);
  const second = await admin.addMember("ADMIN");
  const mistakes = await Promise.all([
    admin.mistakes("updateMember", { id, role: "VIEWER" }),
    second.mistakes("updateMember", { id: second.memberId, role: "VIEWER" }),
  ]);
  expect(mistakes.flat()).toEqual(["LAST_ADMINISTRATOR role"]);
});

test("of two edits of one version of a name, one is a conflict", async () => {
  const { memberId: id } = await admin.addMember("VIEWER");
  for (const [mutation, target] of [
    ["updateWorkspace", {}],
    ["updateMember", { id }],
  ]) {
    const edits = ["x", "y"].map((name) => admin.mistakes(mutation, { ...target, name, expectedVersion: 1 }));
    expect((await Promise.all(edits)).flat()).toEqual(["CONFLICT expectedVersion"]);
  }
});

test("members are paged, and what a removed member made keeps their name", async () => {
  const editor = await admin.addMember("EDITOR");
  await admin.addMember("VIEWER");
  const runId = await editor.start(await editor.save(example("overloaded-hub")));
  await admin.mutate("removeMember", { id: editor.memberId }, "member { id }");

  const maker = "createdBy { name }";
  const parts = ["graph", "terminalSet", "degreeBounds"].map((part) => `${part} { ${maker} }`).join(" ");
  const run = await admin.read(runId, "SolveRun", `${maker} instance { ${maker} ${parts} }`);
  expect(JSON.stringify(run).match(/A EDITOR/g)).toHaveLength(5);

  const page = (args) =>
    admin.get(`{ members(${args}) { totalCount nodes { name } pageInfo { endCursor hasNextPage } } }`);
  const first = await page("first: 1");
  expect(first).toMatchObject({
    totalCount: 2,
    nodes: [{ name: "Administrator" }],
    pageInfo: { hasNextPage: true },
  });
  expect((await page(`after: "${first.pageInfo.endCursor}"`)).nodes).toEqual([{ name: "A VIEWER" }]);
  expect((await page("includeRemoved: true")).totalCount).toBe(3);
});
