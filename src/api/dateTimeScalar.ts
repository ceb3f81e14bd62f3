import type { GraphQLScalarTypeConfig } from "graphql";
import { Kind } from "graphql";
import { z } from "zod";
import { apiError } from "./gateway/apiError.js";

const isoTime = z.iso.datetime({ offset: true });

function parseValue(value: unknown): Date {
  const text = isoTime.safeParse(value);
  if (text.success) return new Date(text.data);
  throw apiError("BAD_USER_INPUT", "A DateTime is a string with a time zone, such as 2030-01-31T09:30:00Z.");
}

export const dateTimeScalar: Partial<GraphQLScalarTypeConfig<Date, string>> = {
  serialize: (time) => (time as Date).toISOString(),
  parseValue,
  parseLiteral: (node) => parseValue(node.kind === Kind.STRING ? node.value : undefined),
};
