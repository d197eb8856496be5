import { checkFunction, checkOptions } from "../../core/_checks.ts";
import { makeEstimate, resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Arithmetic, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { double } from "../../core/arithmetic/double.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { adapt } from "../engine/_adapt.ts";
import { Integrand } from "../engine/_integrand.ts";
import { integratePrecisely } from "../precise/_integrate_precisely.ts";
import { edgesOf } from "./_edges.ts";
import { explain } from "./_message.ts";

/** Options of {@linkcode integrate}. `maxEvaluations` defaults to 500,000, and 100 more for each of `points`. */
export interface IntegrateOptions extends ToleranceOptions {
  /**
   * Up to 100,000 places between the limits, in any order, where f has a jump, singularity or narrow peak. They are seldom
   * needed: give one for a peak so narrow that it could fall between the samples.
   */
  points?: ArrayLike<number>;
}

/** Options of {@linkcode integrate} beyond double precision. */
export interface PreciseIntegrateOptions<T> extends ToleranceOptions {
  /** The number type to compute in. Set `relTol` too, which stays 1e-10 otherwise. */
  arithmetic: Arithmetic<T>;
  /** Places between the limits, in any order, where f is not smooth. */
  points?: readonly Numeric<T>[];
}

const KEYS = [...TOLERANCE_KEYS, "points", "arithmetic"];

/** The budget of an integral over these edges, unless the caller sets one. */
export function defaultBudget(edges: readonly number[]): number {
  return 500_000 + 100 * (edges.length - 2);
}

/**
 * The integral of f from a to b; either limit may be infinite.
 *
 * It stops when `error <= max(absTol, relTol * |value|)`, and otherwise says why in `status` and `message`. Peaks, jumps,
 * kinks, oscillation and integrable singularities, at the ends or inside, need no hints, and NaN or an infinity at isolated
 * points does no harm. f is not called at the limits or at `points`, only just beside them.
 *
 * No method that samples can see a feature that lies wholly between its samples and leaves no trace on them, such as a
 * narrow box on top of a smooth function. Name such a place in `points`.
 *
 * @example
 * ```ts
 * import { integrate } from "@abscissa/quadrature/adaptive/integrate";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const bell = integrate((x) => Math.exp(-x * x), -Infinity, Infinity);
 * assertAlmostEquals(bell.value, Math.sqrt(Math.PI), bell.error);
 *
 * const spike = integrate((x) => Math.abs(x - 0.36) ** -0.5, 0, 1, { relTol: 1e-12 });
 * assertAlmostEquals(spike.value, 2.8, 1e-11);
 *
 * assertEquals(integrate((x) => 1 / x, 0, 1).status, "divergent");
 * ```
 */
export function integrate(f: (x: number) => number, a: number, b: number, options?: IntegrateOptions): Estimate;
/**
 * The integral of f from a to b in another number type, by double-exponential rules. They suit smooth integrands and
 * singularities at the ends; give any inside as `points`.
 *
 * @example
 * ```ts
 * import { integrate } from "@abscissa/quadrature/adaptive/integrate";
 * import { bigFloat } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * const arithmetic = bigFloat(50);
 * const { value } = integrate(arithmetic.exp, 0, 1, { arithmetic, relTol: 1e-45 });
 * assertEquals(arithmetic.format(value, 40), "1.718281828459045235360287471352662497757");
 * ```
 */
export function integrate<T>(
  f: (x: T) => T,
  a: Numeric<T>,
  b: Numeric<T>,
  options: PreciseIntegrateOptions<T>,
): Estimate<T>;
export function integrate(
  f: (x: number) => number,
  a: Numeric<number>,
  b: Numeric<number>,
  options: IntegrateOptions & Partial<PreciseIntegrateOptions<number>> | IntegrateOptions = {},
): Estimate {
  checkFunction("f", f);
  checkOptions(options, KEYS);
  if ("arithmetic" in options && options.arithmetic !== undefined) {
    const arithmetic = resolveArithmetic(options);
    if (arithmetic !== double) return integratePrecisely(arithmetic, f, a, b, options);
    const points = options.points && Array.from(options.points, double.from);
    return integrate(
      f,
      double.from(a),
      double.from(b),
      { ...options, points, arithmetic: undefined } as IntegrateOptions,
    );
  }
  const edges = edgesOf(a as number, b as number, options.points);
  const tolerance = resolveTolerance(options, defaultBudget(edges));
  if (a === b) return makeEstimate(0, 0, 0, "converged");
  const integrand = new Integrand(f, tolerance.maxEvaluations), outcome = adapt(integrand, edges, tolerance);
  const value = a < b ? outcome.value : 0 - outcome.value;
  return makeEstimate(value, outcome.error, integrand.evaluations, outcome.status, explain(outcome));
}
