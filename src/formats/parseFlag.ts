/** True or false, as files spell them. Undefined for anything else. */
export function parseFlag(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  const text = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  if (/^(1([.,]0+)?|true|t|yes|y|x)$/i.test(text)) return true;
  return /^(0([.,]0+)?|false|f|no|n)$/i.test(text) ? false : undefined;
}
