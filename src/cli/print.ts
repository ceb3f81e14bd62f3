export function print(...lines: string[]): void {
  process.stdout.write(asText(lines));
}

export function printError(...lines: string[]): void {
  process.stderr.write(asText(lines));
}

/** Ids come from files, and must not steer the terminal. The escapes are JSON's, so JSON keeps its meaning. */
function asText(lines: string[]): string {
  const escape = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return lines.map((line) => `${line.replace(/\p{Cc}/gu, escape)}\n`).join("");
}
