import { authenticate } from "../../src/store/access/authenticate.js";
import { ensureAdministrator } from "../../src/store/access/ensureAdministrator.js";
import { useStore } from "./useStore.js";

const store = useStore();
beforeEach(() => store.prisma.workspace.deleteMany());

test("the first start makes an administrator whose token is stored only as a hash", async () => {
  const { token, secret } = await ensureAdministrator(store.prisma);
  expect(await authenticate(store.prisma, secret)).toMatchObject({
    role: "ADMIN",
    workspaceId: token.workspaceId,
  });

  const [stored] = await store.prisma.token.findMany();
  expect(JSON.stringify(stored)).not.toContain(secret);
  for (const wrong of [stored.hash, "", "\0", `${secret}x`])
    expect(await authenticate(store.prisma, wrong)).toBeNull();
});

test.each([undefined, ""])("a later start with the chosen token %p keeps the earlier one", async (chosen) => {
  await ensureAdministrator(store.prisma, "first");
  expect(await ensureAdministrator(store.prisma, chosen)).toBeNull();
  expect(await authenticate(store.prisma, "first")).not.toBeNull();
});

test("a newly chosen token replaces the earlier one for good, and opens the same workspace", async () => {
  const { token, secret } = await ensureAdministrator(store.prisma);
  for (const chosen of ["second", secret]) await ensureAdministrator(store.prisma, chosen);
  expect(await authenticate(store.prisma, secret)).toBeNull();
  expect(await authenticate(store.prisma, "second")).toMatchObject({ workspaceId: token.workspaceId });
});

test("a chosen token that was revoked stays revoked through later starts", async () => {
  await ensureAdministrator(store.prisma, "leaked");
  await store.prisma.token.updateMany({ data: { revokedAt: new Date() } });
  for (const chosen of ["leaked", "fresh", "leaked"]) await ensureAdministrator(store.prisma, chosen);
  expect(await authenticate(store.prisma, "leaked")).toBeNull();
  expect(await authenticate(store.prisma, "fresh")).not.toBeNull();
});

test("servers that start together make one workspace", async () => {
  const starts = await Promise.all([1, 2, 3, 4].map(() => ensureAdministrator(store.prisma)));
  expect(starts.filter(Boolean)).toHaveLength(1);
  expect(await store.prisma.workspace.count()).toBe(1);
});

test("a token that no header could carry is refused", async () => {
  await expect(ensureAdministrator(store.prisma, "two words")).rejects.toThrow("TJOIN_ADMIN_TOKEN");
  expect(await store.prisma.workspace.count()).toBe(0);
});
