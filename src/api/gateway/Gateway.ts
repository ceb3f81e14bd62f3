import { OperationTypeNode, type ExecutionResult, type FormattedExecutionResult } from "graphql";
import { RateLimiterMemory, type RateLimiterRes } from "rate-limiter-flexible";
import { authenticate, type Caller } from "../../store/access/authenticate.js";
import { apiError } from "./apiError.js";
import type { Admitted, Executor, Refusal } from "./Executor.js";
import { LARGE_REQUEST_BYTES, type HeavyResult, type HeavyThreads } from "./HeavyThreads.js";
import { Subscriptions, type ResultStream } from "./Subscriptions.js";

/** Short enough for the reason in a WebSocket's close frame. */
const TOKEN_REQUIRED =
  'The token is missing, unknown, expired or revoked. Send the authorization "Bearer TOKEN".';

export type Result = ExecutionResult | FormattedExecutionResult;

/** A request with the verdict on it. A large one has none yet: its thread will check it. */
export interface Plan {
  readonly json: string | Buffer;
  readonly admitted?: Admitted;
  readonly refusal?: Refusal;
}

/** Every rule about who may do how much. HTTP, WebSocket and SSE all go through it, and add none of their own. */
export class Gateway {
  readonly subscriptions: Subscriptions;
  readonly #rates: RateLimiterMemory;

  constructor(
    readonly executor: Executor,
    private readonly heavyThreads: HeavyThreads,
  ) {
    this.subscriptions = new Subscriptions(executor);
    this.#rates = new RateLimiterMemory({ points: executor.services.limits.requestsPerMinute, duration: 60 });
  }

  /** The caller that "Bearer TOKEN" stands for. */
  async identify(authorization: unknown): Promise<Caller> {
    const secret = typeof authorization === "string" && /^Bearer +(\S+)$/i.exec(authorization.trim())?.[1];
    const caller = secret && (await authenticate(this.executor.services.prisma, secret));
    if (caller) return caller;
    throw apiError("UNAUTHENTICATED", TOKEN_REQUIRED);
  }

  /** Identifies the caller of one request, and counts it. */
  async enter(authorization: unknown): Promise<Caller> {
    const caller = await this.identify(authorization);
    await this.#rates.consume(caller.memberId).catch(({ msBeforeNext }: RateLimiterRes) => {
      const retryAfter = Math.ceil(msBeforeNext / 1000);
      const message =
        `You have passed the limit of ${this.#rates.points} requests a minute (TJOIN_MAX_REQUESTS_PER_MINUTE). ` +
        `Try again in ${retryAfter} s.`;
      throw apiError("RATE_LIMITED", message, { retryAfter });
    });
    return caller;
  }

  plan(json: string | Buffer): Plan {
    if (json.length > LARGE_REQUEST_BYTES) return { json };
    const verdict = this.executor.admit(json.toString());
    return "errors" in verdict ? { json, refusal: verdict } : { json, admitted: verdict };
  }

  /** Runs a query or a mutation, in a thread if it could hold up others. */
  async answer(caller: Caller, { json, admitted, refusal }: Plan): Promise<ExecutionResult | HeavyResult> {
    if (refusal) return refusal;
    if (admitted?.weight === "light") return this.executor.execute(caller, admitted);
    const early = admitted?.weight === "unknown" && (await this.executor.executeIfLight(caller, admitted));
    return early || this.heavyThreads.run({ caller, json });
  }

  /** Runs any kind of operation, for the streaming transports. */
  async run(caller: Caller, plan: Plan): Promise<Result | ResultStream> {
    if (plan.admitted?.type === OperationTypeNode.SUBSCRIPTION)
      return this.subscriptions.open(caller, plan.admitted);
    const result = await this.answer(caller, plan);
    return "json" in result
      ? (JSON.parse(new TextDecoder().decode(result.json)) as FormattedExecutionResult)
      : result;
  }
}
