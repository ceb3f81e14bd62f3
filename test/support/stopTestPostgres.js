/** Jest's global teardown. */
export default function stopTestPostgres() {
  return globalThis.stopTestPostgres();
}
