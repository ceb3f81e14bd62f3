const KEY = "tjoin.token";
const watchers = new Set<() => void>();

let token = readStored();
let refusal: string | undefined;

export const currentToken = (): string | null => token;

/** Why the server turned the last token down. */
export const lastRefusal = (): string | undefined => refusal;

export const authorization = (): { authorization: string } => ({ authorization: `Bearer ${token}` });

export function setToken(next: string | null, reason?: string): void {
  [token, refusal] = [next, reason];
  try {
    if (next === null) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, next);
  } catch {
    // Without storage, the token lasts as long as the page.
  }
  for (const watcher of watchers) watcher();
}

export function watchToken(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** Takes `#token=…` out of the address, now and later, so that a link that is copied never holds it. */
export function adoptTokenFromAddress(): void {
  function adopt(): void {
    const given = new URLSearchParams(location.hash.slice(1)).get("token");
    if (given === null) return;
    history.replaceState(history.state, "", location.pathname + location.search);
    signIn(given);
  }
  adopt();
  addEventListener("hashchange", adopt);
}

/** A header cannot hold just any text. */
export function signIn(text: string): void {
  if (/^[!-~]+$/.test(text)) setToken(text);
  else setToken(null, "That is not a token: it has spaces or unusual characters.");
}

function readStored(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}
