import { checkFiniteList, checkOptions } from "../../core/_checks.ts";
import { makeEstimate, meetsTolerance, resolveTolerance } from "../../core/_tolerance.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { integrateEven } from "./_even.ts";
import { checkSamples, SAMPLE_KEYS } from "./_samples.ts";
import { integrateUneven } from "./uneven/_uneven.ts";
import type { SampleOptions } from "./options.ts";

/** Options of {@linkcode integrateSamples}. The tolerances change nothing but the verdict `converged`. */
export interface IntegrateSamplesOptions extends SampleOptions, Pick<ToleranceOptions, "relTol" | "absTol"> {}

/**
 * Integrates samples `y`, equally spaced `dx` apart or at positions `x`, from the first to the last. Any count will do;
 * one sample gives 0. Each step is integrated by the polynomial through the `order` samples around it, so from four
 * samples on the default is exact for cubics. With `dx` it makes one pass and no copy, and rounding does not grow with
 * the count.
 *
 * On an uneven grid a polynomial can swing far from the data. A swing is kept only if the neighbouring windows confirm
 * it; otherwise the step is held between its two samples, or falls back to the trapezoid rule, and the error says so.
 *
 * The error comes from the differences of the data, so it counts noise and cannot see what lies between samples. When
 * it misses the tolerance the status is `max-evaluations`: the value is still the best that these samples give.
 *
 * @example
 * ```ts
 * import { integrateSamples } from "@abscissa/quadrature/rules/samples";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(integrateSamples([0, 1, 8, 27, 64], { dx: 0.5 }).value, 32, 1e-13);
 *
 * const x = [0, 0.1, 0.25, 0.5, 0.7, 1], { value, error } = integrateSamples(x.map(Math.exp), { x });
 * assertAlmostEquals(value, Math.E - 1, error);
 * ```
 */
export function integrateSamples(y: ArrayLike<number>, options: IntegrateSamplesOptions = {}): Estimate {
  checkOptions(options, [...SAMPLE_KEYS, "relTol", "absTol"]);
  const { dx, order } = checkSamples(y, options),
    tolerance = resolveTolerance(options, 1),
    { x } = options,
    n = y.length;
  if (x !== undefined || n === 1 || dx === 0) checkFiniteList("y", y);
  if (n === 1 || dx === 0) return makeEstimate(0, 0, n, "converged");
  const sumsOf = (size: number) => x === undefined ? integrateEven(y, size) : integrateUneven(x, y, size);
  const sums = sumsOf(order);
  if (n > 2 && n === order + order % 2) {
    // The only difference to judge by is of odd order, and vanishes on symmetric data. The even one below does not.
    const lower = sumsOf(n - 2);
    sums.error = Math.max(sums.error, Math.abs(sums.value - lower.value) + lower.error);
  }
  const value = dx * sums.value, mass = Math.abs(dx) * sums.mass, rounding = 2 * Number.EPSILON * mass;
  if (!Number.isFinite(value)) {
    return makeEstimate(NaN, Infinity, n, "non-finite", "the sum of the samples overflows; scale them");
  }
  // Two samples say nothing of the curvature, so no digit is vouched for.
  const truncation = Number.isNaN(sums.error) ? Infinity : Math.max(Math.abs(dx) * sums.error, n === 2 ? mass : 0);
  const error = truncation + rounding;
  if (meetsTolerance(tolerance, error, value, mass)) return makeEstimate(value, error, n, "converged");
  if (truncation <= rounding) {
    return makeEstimate(value, error, n, "roundoff", "the tolerance is below the rounding error of the samples");
  }
  return makeEstimate(
    value,
    error,
    n,
    "max-evaluations",
    `${n} samples do not fix the integral to the tolerance; see error`,
  );
}
