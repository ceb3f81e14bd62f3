import { randomBytes } from "node:crypto";
import { queryOnce } from "./queryOnce.js";
import { sharedUrl } from "./sharedUrl.js";

/** A new, empty database on the test run's Postgres. `options` are those of CREATE DATABASE. */
export async function createTestDatabase(options = ""): Promise<{ url: string; drop(): Promise<void> }> {
  const serverUrl = await sharedUrl("postgres");
  const name = `test_${randomBytes(8).toString("hex")}`;
  await queryOnce(serverUrl, `CREATE DATABASE ${name} ${options}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    url: url.href,
    drop: async () => void (await queryOnce(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)),
  };
}
