import { useState, type ReactNode } from "react";

/** Where the browser gives no clipboard, as over plain HTTP, it shows the link to be copied by hand. */
export function CopyLink({ path }: { path: string }): ReactNode {
  const url = location.origin + path;
  const [outcome, setOutcome] = useState<{ url: string; isCopied: boolean }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      setOutcome({ url, isCopied: true });
    } catch {
      setOutcome({ url, isCopied: false });
    }
  }

  if (outcome?.isCopied === false) {
    return (
      <input aria-label="Link" readOnly autoFocus value={url} onFocus={(event) => event.target.select()} />
    );
  }
  return (
    <button aria-live="polite" onClick={() => void copy()}>
      {outcome?.url === url ? "Copied" : "Copy link"}
    </button>
  );
}
