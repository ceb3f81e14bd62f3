import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { ApiError } from "./client/request.js";
import { currentToken, watchToken } from "./client/session.js";
import { SignIn } from "./shell/SignIn.js";
import { Workspace } from "./shell/Workspace.js";

export function App(): ReactNode {
  const token = useSyncExternalStore(watchToken, currentToken);
  // The key drops all that was read with another token.
  return token === null ? <SignIn /> : <Session key={token} />;
}

function Session(): ReactNode {
  const [client] = useState(createQueryClient);
  return (
    <QueryClientProvider client={client}>
      <Workspace />
    </QueryClientProvider>
  );
}

function createQueryClient(): QueryClient {
  // The server may be on this machine, so it does not matter whether the browser is online.
  const networkMode = "always";
  const retry = (failures: number, error: Error): boolean => failures < 2 && !(error instanceof ApiError);
  return new QueryClient({
    defaultOptions: {
      // Results can be large, and comparing them with the last would take longer than drawing them.
      queries: { networkMode, retry, structuralSharing: false, gcTime: 60_000 },
      mutations: { networkMode },
    },
  });
}
