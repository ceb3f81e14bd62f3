import pg from "pg";

/** Runs SQL on a connection of its own and gives the rows. */
export async function queryOnce(url, sql, values) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}
