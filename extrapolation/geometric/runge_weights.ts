import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { Field, FieldOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { mostTerms } from "../_checks.ts";
import { checkRatio, powersOf, qFactorials } from "./_ratio.ts";

/** The weight of the k-th value from the end is (-1)ᵏ q^(k(k+1)/2) / ((q)ₖ (q)ₙ₋ₖ), a form that cannot overflow. */
export function weightsFromPowers<T>(field: Field<T>, powers: readonly T[]): T[] {
  const factorials = qFactorials(field, powers), n = powers.length - 1;
  let numerator = field.neg(field.one);
  return powers.map((power, k) => {
    numerator = field.neg(field.mul(numerator, power));
    return field.div(numerator, field.mul(factorials[k], factorials[n - k]));
  }).reverse();
}

/**
 * Runge's weights for `count` values f(a), f(aq), f(aq²), …, in that order: their weighted sum is the value at 0 of the
 * polynomial through them. Fixed weights suit vectors and fields of values. The sum of their magnitudes is the
 * amplification of errors, which is large for q near 1. For an even f, give q².
 *
 * @example
 * ```ts
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { rungeWeights } from "@abscissa/quadrature/extrapolation/geometric";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rungeWeights(3, "1/4", { arithmetic: rational }).map(String), ["1/45", "-4/9", "64/45"]);
 * ```
 */
export function rungeWeights<T = number>(count: number, q: Numeric<NoInfer<T>>, options: FieldOptions<T> = {}): T[] {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options);
  checkInteger("count", count, 1, mostTerms(field));
  return weightsFromPowers(field, powersOf(field, checkRatio(field, "q", q), count - 1));
}
