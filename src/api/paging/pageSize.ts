import { apiError } from "../gateway/apiError.js";
import type { PageArgs } from "./Connection.js";

/** The schema's default, for a caller who passes null. */
const USUAL_SIZE = 100;

export function pageSize({ first }: PageArgs, max: number): number {
  const size = first ?? USUAL_SIZE;
  if (size >= 0 && size <= max) return size;
  throw apiError(
    "BAD_USER_INPUT",
    `A page of this list holds from 0 to ${max} items, not ${size}. Change "first", and get the rest with "after".`,
  );
}
