import { checkChoice, checkFunction, checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveTolerance, TOLERANCE_KEYS } from "../../core/_tolerance.ts";
import { checkReturned, checkValue, resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import type { ToleranceOptions } from "../../core/estimate.ts";
import type { ExtrapolationEstimate } from "../accelerators/extrapolate.ts";
import { richardson } from "../accelerators/richardson.ts";
import { mostTerms } from "../_checks.ts";
import { fillTableau, type Level } from "../_fill_tableau.ts";

/** Options of {@linkcode invertByHalving}. `maxEvaluations`, the most halvings, is 100 by default, and 200 at most. */
export interface InvertByHalvingOptions<T = number> extends ToleranceOptions, FieldOptions<T> {
  /**
   * f'(0).
   *
   * @default {1}
   */
  slope?: Numeric<NoInfer<T>>;
  /**
   * Whether f is odd, which doubles the order that each halving gains.
   *
   * @default {false}
   */
  odd?: boolean;
}

/**
 * Runge's way to solve f(x) = y, for a function with f(0) = 0 and a formula `halve` that takes f(t) to f(t/2): the
 * values 2ᵏ f(x/2ᵏ)/f'(0) tend to x, and are extrapolated. Square roots alone thus give logarithms, arcsines and
 * elliptic integrals, in any precision. Write `halve` so that it does not cancel for small values.
 *
 * @example The logarithm of 2, with f(x) = exp(x) - 1
 * ```ts
 * import { invertByHalving } from "@abscissa/quadrature/extrapolation/geometric";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(invertByHalving((d) => d / (1 + Math.sqrt(1 + d)), 1).value, Math.LN2, 1e-14);
 * ```
 */
export function invertByHalving<T = number>(
  halve: (y: NoInfer<T>) => NoInfer<T>,
  y: Numeric<NoInfer<T>>,
  options: InvertByHalvingOptions<T> = {},
): ExtrapolationEstimate<T> {
  checkFunction("halve", halve);
  checkOptions(options, [...TOLERANCE_KEYS, "slope", "odd", "arithmetic"]);
  const field = resolveField(options), tolerance = resolveTolerance(options, 100);
  const slope = checkValue(field, "slope", options.slope ?? 1),
    odd = checkChoice("odd", options.odd ?? false, [true, false]);
  if (field.magnitude(slope) === 0) throw outOfRange("slope", "different from 0", options.slope);
  let value = checkValue(field, "y", y), halvings = 0;
  function* levels(): Generator<Level<T>> {
    while (true) {
      const step = field.from(2 ** -halvings), term = field.div(value, field.mul(slope, step));
      yield [term, step];
      if (halvings === Math.min(tolerance.maxEvaluations, mostTerms(field))) return;
      halvings++;
      value = checkReturned(field, "halve", halve(value), value);
    }
  }
  return fillTableau(field, levels(), richardson({ power: odd ? 2 : 1 }), tolerance, "diagonal", () => halvings);
}
