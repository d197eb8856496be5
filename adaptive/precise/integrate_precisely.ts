import { checkOptions } from "../../core/_checks.ts";
import { TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { Estimate, ToleranceOptions } from "../../core/estimate.ts";
import { doubleExponential } from "./_double_exponential.ts";

/** Options of {@linkcode integratePrecisely}. `relTol` defaults to 1e-10 in every type, and `maxEvaluations` to 200,000. */
export interface IntegratePreciselyOptions<T = number> extends ToleranceOptions, ArithmeticOptions<T> {
  /** Places between the limits, in any order, where f is not smooth. */
  points?: readonly Numeric<NoInfer<T>>[];
}

/**
 * The integral of f from a to b in any number type; either limit may be infinite.
 *
 * It uses double-exponential rules, which suit smooth integrands and singularities at the ends; give any inside as `points`.
 * It stops when `error <= max(absTol, relTol * |value|)`. For 15 digits or fewer, `integrate` is quicker and looks harder.
 *
 * @example
 * ```ts
 * import { integratePrecisely } from "@abscissa/quadrature/adaptive/precise";
 * import { bigFloat } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * const arithmetic = bigFloat(50);
 * const { value } = integratePrecisely(arithmetic.exp, 0, 1, { arithmetic, relTol: 1e-45 });
 * assertEquals(arithmetic.format(value, 40), "1.718281828459045235360287471352662497757");
 * ```
 */
export function integratePrecisely<T = number>(
  f: (x: NoInfer<T>) => NoInfer<T>,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  options: IntegratePreciselyOptions<T> = {},
): Estimate<T> {
  checkOptions(options, [...TOLERANCE_KEYS, "points", "arithmetic"]);
  return doubleExponential(resolveArithmetic(options), f, a, b, options);
}
