import { createClient } from "./createClient.js";
import { ADMIN_TOKEN, sharedUrl } from "./sharedUrl.js";

/** The administrator's client for a new workspace on the shared server. It spares a file the start of its own. */
export function useWorkspace() {
  const client = {};
  beforeAll(async () => {
    const { addWorkspace } = createClient(await sharedUrl("server"), ADMIN_TOKEN);
    Object.assign(client, await addWorkspace(), { addWorkspace });
  });
  return client;
}
