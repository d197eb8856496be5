import { checkFunction, checkNumber, checkOptions, wrongReturn } from "../../core/_checks.ts";
import { makeEstimate, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { Meter } from "../common/_meter.ts";
import { explainRegion } from "./_explain.ts";
import { checkBounds, DEFAULT_BUDGET, type Region, sampleOf } from "./_region.ts";
import { integrateNested } from "./iterated/_nest.ts";

/** A limit of an iterated integral: a number, or a function of the coordinates before it. It may be infinite. */
export type IteratedLimit = number | ((outer: number[]) => number);

/** Each dimension multiplies the calls by 33 or more. */
const MOST_DIMENSIONS = 6;

/** Thrown when the inner ranges are empty so often that the calls of f would never reach the budget. */
class LimitsSpent {}

function limitOf(name: string, limit: IteratedLimit, axis: number): (x: readonly number[]) => number {
  if (typeof limit !== "function") return checkNumber(name, limit), () => limit;
  return (x) => {
    const value = limit(x.slice(0, axis));
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw wrongReturn(name, value, `[${x.slice(0, axis).join(", ")}]`);
  };
}

/**
 * The iterated integral of f, with `x[0]` outermost, between limits that may depend on the coordinates before them. Each
 * axis has all that `integrate` can do, and the errors and statuses of inner integrals are carried outward.
 *
 * It takes up to 6 dimensions, but each multiplies the calls by 33 or more: beyond 3 or 4, map the region to a box and use
 * {@linkcode cubature}. `maxEvaluations` defaults to 50 million.
 *
 * @example The volume under a paraboloid, over the unit disc
 * ```ts
 * import { integrateIterated } from "@abscissa/quadrature/adaptive/cubature";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const rim = ([x]: number[]) => Math.sqrt(1 - x * x);
 * const { value, error } = integrateIterated(([x, y]) => 1 - x * x - y * y, [-1, (p) => -rim(p)], [1, rim]);
 * assertAlmostEquals(value, Math.PI / 2, error);
 * ```
 */
export function integrateIterated(
  f: (x: number[]) => number,
  lower: readonly IteratedLimit[],
  upper: readonly IteratedLimit[],
  options: ToleranceOptions = {},
): Estimate {
  checkFunction("f", f);
  const dimension = checkBounds(lower, upper, MOST_DIMENSIONS);
  checkOptions(options, TOLERANCE_KEYS);
  const tolerance = resolveTolerance(options, DEFAULT_BUDGET), meter = new Meter(tolerance.maxEvaluations);
  const from = Array.from(lower, (limit, axis) => limitOf(`lower[${axis}]`, limit, axis));
  const to = Array.from(upper, (limit, axis) => limitOf(`upper[${axis}]`, limit, axis));
  if (from.some((_, axis) => typeof lower[axis] === "number" && lower[axis] === upper[axis])) {
    return makeEstimate(0, 0, 0, "converged");
  }
  let ranges = 0;
  const limits: Region["limits"] = (axis, x) => {
    if (ranges++ > meter.budget + 1e4) throw new LimitsSpent();
    return [from[axis](x), to[axis](x)];
  };
  try {
    const part = integrateNested(sampleOf(f, meter), { dimension, limits, isOrdered: true }, meter, tolerance);
    return makeEstimate(part.value, part.error, meter.evaluations, part.status, explainRegion(part));
  } catch (thrown) {
    if (!(thrown instanceof LimitsSpent)) throw thrown;
    return makeEstimate(0, Infinity, meter.evaluations, "max-evaluations", "the inner ranges are nearly all empty");
  }
}
