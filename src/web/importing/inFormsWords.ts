const OPTION = /\b(\w+) \(--[\w-]+\)/g;

/** The server names an option as the API and the command line do: "costColumn (--cost-column)" gives "“Cost column”". */
export function inFormsWords(message: string): string {
  return message.replace(OPTION, (whole, name: string) =>
    name === "false"
      ? whole
      : `“${name[0].toUpperCase()}${name.slice(1).replace(/[A-Z]/g, " $&").toLowerCase()}”`,
  );
}
