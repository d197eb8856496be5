/**
 * The `abscissa` command, which integrates a formula. It needs no permissions. Run it with `--help` for its options.
 *
 * ```sh
 * abscissa "exp(-x^2)" -inf inf
 * ```
 *
 * @module
 */
import process from "node:process";
import { run } from "./_run.ts";

if (import.meta.main) {
  const { code, text } = await run(process.argv.slice(2));
  (code === 2 ? console.error : console.log)(text);
  process.exitCode = code;
}
