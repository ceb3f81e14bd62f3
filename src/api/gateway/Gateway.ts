import { OperationTypeNode, type ExecutionResult, type FormattedExecutionResult } from "graphql";
import { RateLimiterMemory, type RateLimiterRes } from "rate-limiter-flexible";
import { authenticate, type Caller } from "../../store/access/authenticate.js";
import { apiError } from "./apiError.js";
import type { Executor } from "./Executor.js";
import { LARGE_REQUEST_BYTES, type HeavyThreads } from "./HeavyThreads.js";
import { checkRequest, parseRequestJson } from "./OperationRequest.js";
import { Subscriptions, type ResultStream } from "./Subscriptions.js";

/** Short enough for the reason in a WebSocket's close frame. */
const TOKEN_REQUIRED =
  'The token is missing, unknown, expired or revoked. Send the authorization "Bearer TOKEN".';

export type Result = ExecutionResult | FormattedExecutionResult;

/** Every rule about who may do how much. HTTP, WebSocket and SSE all go through it, and add none of their own. */
export class Gateway {
  readonly subscriptions: Subscriptions;
  readonly #rates: RateLimiterMemory;

  constructor(
    readonly executor: Executor,
    readonly heavyThreads: HeavyThreads,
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

  /** Runs any kind of operation, for the streaming transports. */
  async run(caller: Caller, json: string | Buffer): Promise<Result | ResultStream> {
    if (json.length <= LARGE_REQUEST_BYTES) {
      const admitted = this.executor.admit(checkRequest(parseRequestJson(json.toString())));
      if ("errors" in admitted) return admitted;
      if (admitted.type === OperationTypeNode.SUBSCRIPTION) return this.subscriptions.open(caller, admitted);
      if (!admitted.isHeavy) return this.executor.execute(caller, admitted);
    }
    const result = await this.heavyThreads.run({ caller, json });
    return JSON.parse(new TextDecoder().decode(result.json)) as FormattedExecutionResult;
  }
}
