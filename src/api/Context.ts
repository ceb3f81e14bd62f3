import type { RunSignals } from "../runs/RunSignals.js";
import type { MemberRecord } from "../store/access/authenticate.js";
import type { Scope } from "../store/Scope.js";
import type { Loaders } from "./createLoaders.js";

/** Who sent an operation. */
export type Caller = MemberRecord;

/** What the resolvers of one operation share. They reach the database only through the caller's workspace. */
export type Context = {
  readonly caller: Caller;
  readonly scope: Scope;
  readonly load: Loaders;
  readonly signals: RunSignals;
};
