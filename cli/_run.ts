import { readArguments, USAGE } from "./_arguments.ts";

/** What a command prints, and its exit status. */
export interface Exit {
  code: 0 | 1 | 2;
  text: string;
}

export async function run(args: readonly string[]): Promise<Exit> {
  try {
    const given = readArguments(args);
    if (given.options.has("help")) return { code: 0, text: USAGE };
    // mathjs takes a while to load, and help does not need it.
    const [{ Problem }, { solve }] = await Promise.all([import("./_problem.ts"), import("./_solve.ts")]);
    const { converged, json, lines } = solve(new Problem(given));
    const text = given.options.has("json")
      ? JSON.stringify(json)
      : lines.flatMap(([label, text]) => text === undefined ? [] : [label.padEnd(13) + text]).join("\n");
    return { code: converged ? 0 : 1, text };
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    return { code: 2, text: `abscissa: ${error.message.replace(/\s+/g, " ")}` };
  }
}
