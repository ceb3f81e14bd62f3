/** Jest's global teardown. */
export default function stopSharedParts() {
  return globalThis.stopSharedParts();
}
