import { GraphQLError, Kind, type ValueNode } from "graphql";
import { z } from "zod";

const isoTime = z.iso.datetime({ offset: true });

function parseValue(value: unknown): Date {
  const text = isoTime.safeParse(value);
  const time = new Date(text.data ?? NaN);
  // Prisma takes only years of four digits.
  if (time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999) return time;
  throw new GraphQLError('A DateTime is text in ISO 8601 with an offset, such as "2030-01-31T09:30:00Z".');
}

/** Not a `GraphQLScalarType`, which would replace the description in the SDL. */
export const DateTime = {
  serialize: (time: Date): string => time.toISOString(),
  parseValue,
  parseLiteral: (node: ValueNode): Date => parseValue(node.kind === Kind.STRING ? node.value : undefined),
};
