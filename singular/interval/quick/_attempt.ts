import { makeEstimate, meetsTolerance } from "../../../core/_tolerance.ts";
import type { Estimate } from "../../../core/estimate.ts";
import type { Job } from "../../_job.ts";
import { assemble } from "../engine/_assemble.ts";
import { Outside } from "../engine/_outside.ts";
import { QUICK_COST, QuickCore } from "./_quick_core.ts";

/** A pool, since f may itself take a principal value. */
const spare: QuickCore[] = [];

/** The principal value about one pole, or undefined if it needs the general method. */
export function attemptQuickly(
  job: Job<number>,
  f: (x: number) => number,
  at: number,
  lo: number,
  hi: number,
): Estimate | undefined {
  if (job.remaining < 2 * QUICK_COST) return undefined;
  const finder = spare.pop() ?? new QuickCore(), core = finder.find(f, at, lo, hi, job.tolerance.relTol);
  job.evaluations += finder.evaluations;
  spare.push(finder);
  if (!core) return undefined;
  if (core.lo === lo && core.hi === hi && meetsTolerance(job.tolerance, core.error, core.value, core.mass)) {
    return makeEstimate(core.value, core.error, job.evaluations, "converged");
  }
  // These cores are wide enough for the stretches beside them to need no grading.
  const result = assemble(job, new Outside(job, (x) => job.at(x), [], f), lo, hi, [core], 1);
  return result.status === "roundoff" ? undefined : result;
}
