import { availableParallelism } from "node:os";
import { z } from "zod";
import { InputError } from "../../graph/Problem.js";
import { quote } from "../../graph/quote.js";

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

/** At least two, so that a long run does not hold up every short one. */
const USUAL_CONCURRENCY = Math.max(2, Math.min(4, availableParallelism() - 1));

function wholeNumber(max: number): z.ZodType<number> {
  const error = `a whole number from 0 to ${max}`;
  return z
    .string()
    .trim()
    .regex(/^\d+$/, { error })
    .transform(Number)
    .pipe(z.number({ error }).max(max, { error }));
}

const variables = z.object({
  HOST: z.string().default("127.0.0.1"),
  PORT: wholeNumber(65_535).default(4000),
  DATABASE_URL: z.string().optional(),
  TJOIN_DATA_DIR: z.string().optional(),
  TJOIN_ADMIN_TOKEN: z.string().optional(),
  TJOIN_CONCURRENCY: wholeNumber(256).default(USUAL_CONCURRENCY),
  TJOIN_LOG_LEVEL: z.enum(LOG_LEVELS, { error: `one of ${LOG_LEVELS.join(", ")}` }).default("info"),
});

export type Settings = Readonly<z.infer<typeof variables>>;

/** An empty variable counts as unset. Throws an `InputError` with every bad one. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const settings = variables.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  );
  if (settings.success) return settings.data;
  throw new InputError(
    settings.error.issues.map(({ path, message }) => {
      const name = String(path[0]);
      const problem = `${name} is ${quote(environment[name] ?? "")}. Set it to ${message}.`;
      return { code: "INVALID_SETTING", path: [name], message: problem };
    }),
  );
}
