import { getNamedType, type FieldNode, type GraphQLResolveInfo } from "graphql";
import { apiError } from "../gateway/apiError.js";
import { Gauge } from "./Gauge.js";
import type { Limits } from "./Limits.js";

/** Counts what a result costs as it is built. Pages are seldom full, so the cost beforehand is only a loose bound. */
export class ResultBudget {
  #spent = 0;
  readonly #itemCosts = new Map<FieldNode, number>();

  constructor(private readonly limits: Limits) {}

  get isSpent(): boolean {
    return this.#spent > this.limits.resultCost;
  }

  /** For the `nodes` of a page. The pages inside those pay for their own. */
  spendOnPage(length: number, info: GraphQLResolveInfo): void {
    this.spend(length * info.fieldNodes.reduce((sum, node) => sum + this.#itemCost(node, info), 0));
  }

  spend(cost: number): void {
    this.#spent += cost;
    if (!this.isSpent) return;
    throw apiError(
      "LIMIT_EXCEEDED",
      `The result costs more than the limit of ${this.limits.resultCost} (TJOIN_MAX_RESULT_COST). ` +
        'Lower "first", and get the rest with "after".',
    );
  }

  #itemCost(node: FieldNode, { schema, fragments, returnType }: GraphQLResolveInfo): number {
    const cost =
      this.#itemCosts.get(node) ??
      new Gauge(
        schema,
        this.limits,
        (name) => fragments[name],
        () => 0,
      ).costOf(node.selectionSet, getNamedType(returnType));
    this.#itemCosts.set(node, cost);
    return cost;
  }
}
