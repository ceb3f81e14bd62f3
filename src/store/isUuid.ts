/** Postgres refuses to compare an id column with other text, so callers treat such text as an unknown id. */
export function isUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}
