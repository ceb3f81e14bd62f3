export const ADMIN_TOKEN = "the-administrators-test-token";

/** The address of the test run's "postgres" or "server". */
export async function sharedUrl(part) {
  const response = await fetch(`${process.env.TEST_PARTS_STARTER}/${part}`);
  const text = await response.text();
  if (!response.ok) throw new Error(`The tests' ${part} did not start (is the project built?): ${text}`);
  return text;
}
