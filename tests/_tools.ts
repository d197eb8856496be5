import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Whether to skip a test for want of a program. `.ci/run` installs them all, and there nothing is skipped. */
export function lacks(program: string): boolean {
  if (Deno.env.get("ABSCISSA_ALL_TOOLS")) return false;
  return !(Deno.env.get("PATH") ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}
