import { authenticate } from "../../src/store/access/authenticate.js";
import { ensureAdministrator } from "../../src/store/access/ensureAdministrator.js";
import { useStore } from "./useStore.js";

const store = useStore();
beforeEach(() => store.prisma.workspace.deleteMany());

test("the first start makes an administrator whose token is stored only as a hash", async () => {
  const { token, workspaceId, firstStart } = await ensureAdministrator(store.prisma);
  expect(firstStart).toBe(true);
  expect(await authenticate(store.prisma, token!)).toMatchObject({
    role: "ADMIN",
    workspace: { id: workspaceId },
  });

  const [stored] = await store.prisma.token.findMany();
  expect(JSON.stringify(stored)).not.toContain(token);
  for (const wrong of [stored.hash, "", "\0", `${token}x`])
    expect(await authenticate(store.prisma, wrong)).toBeNull();
});

test.each([undefined, ""])("a later start with the chosen token %p keeps the earlier one", async (chosen) => {
  const { workspaceId } = await ensureAdministrator(store.prisma, "first");
  expect(await ensureAdministrator(store.prisma, chosen)).toEqual({
    workspaceId,
    firstStart: false,
    token: null,
  });
  expect(await authenticate(store.prisma, "first")).not.toBeNull();
});

test("a newly chosen token replaces the earlier one and opens the same workspace", async () => {
  const { token, workspaceId } = await ensureAdministrator(store.prisma);
  await ensureAdministrator(store.prisma, "second");
  expect(await authenticate(store.prisma, token!)).toBeNull();
  expect(await authenticate(store.prisma, "second")).toMatchObject({ workspaceId });
});

test("servers that start together make one workspace", async () => {
  const starts = await Promise.all([1, 2, 3, 4].map(() => ensureAdministrator(store.prisma)));
  expect(starts.filter(({ firstStart }) => firstStart)).toHaveLength(1);
  expect(await store.prisma.workspace.count()).toBe(1);
});

test("a token that no header could carry is refused", async () => {
  await expect(ensureAdministrator(store.prisma, "two words")).rejects.toThrow("TJOIN_ADMIN_TOKEN");
  expect(await store.prisma.workspace.count()).toBe(0);
});
