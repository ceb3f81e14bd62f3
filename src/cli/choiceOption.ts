import { InvalidArgumentError, Option } from "commander";

/** An option whose values are constants like `ONE_EDGE`, typed as `one-edge` or as they are. */
export function choiceOption(flags: string, description: string, values: readonly string[]): Option {
  const choices = values.map(asFlagValue);
  return new Option(flags, description).choices(choices).argParser((typed) => {
    const index = choices.indexOf(asFlagValue(typed));
    if (index === -1) throw new InvalidArgumentError(`Choose one of ${choices.join(", ")}.`);
    return values[index];
  });
}

function asFlagValue(value: string): string {
  return value.toLowerCase().replaceAll("_", "-");
}
