import { checkFiniteList, checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkTerms } from "../_checks.ts";
import { distance } from "../_field.ts";
import { resolveSteps, type SequenceStepOptions } from "./extrapolate.ts";

/** The p, of either sign, for which (h₁^p - h₂^p)/(h₂^p - h₃^p) = ratio, with h₁ > h₂ > h₃. */
export function orderFromRatio(ratio: number, h1: number, h2: number, h3: number): number {
  if (!(ratio > 0 && ratio < Infinity)) return NaN;
  const a = Math.log(h1 / h2), b = Math.log(h2 / h3);
  if (a === b) return Math.log(ratio) / a;
  // The left side rises with p, through a/b at 0; beyond these bounds it overflows.
  let low = -700 / b, high = 700 / a;
  for (let i = 0; i < 100; i++) {
    const p = (low + high) / 2;
    if ((p === 0 ? a / b : Math.expm1(a * p) / -Math.expm1(-b * p)) < ratio) low = p;
    else high = p;
  }
  return low;
}

/**
 * The order of convergence that each three successive values show, with no need of the limit: the p for which their
 * errors fit c hᵖ. It is NaN where a difference is lost in rounding, and negative where the values move apart.
 *
 * @example
 * ```ts
 * import { observedOrder } from "@abscissa/quadrature/extrapolation/accelerators";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const steps = [0.5, 0.3, 0.1];
 * const [order] = observedOrder(steps.map((h) => 4 + h ** 1.25), { steps });
 * assertAlmostEquals(order, 1.25, 1e-12);
 * ```
 */
export function observedOrder<T = number>(
  values: ArrayLike<Numeric<NoInfer<T>>>,
  options: SequenceStepOptions<T> = {},
): number[] {
  checkOptions(options, ["steps", "sequence", "arithmetic"]);
  const field = resolveField(options), terms = checkTerms(field, "values", values, 3);
  const h = resolveSteps(field, options, terms.length).map(field.magnitude);
  checkFiniteList("steps", h);
  if (h.some((step, i) => step >= h[i - 1])) throw outOfRange("steps", "shrinking", options.steps);
  const gaps = terms.slice(1).map((term, i) => {
    const gap = distance(field, term, terms[i]);
    return gap > 4 * field.epsilon * field.magnitude(term) ? gap : NaN;
  });
  return gaps.slice(1).map((gap, i) => orderFromRatio(gaps[i] / gap, h[i], h[i + 1], h[i + 2]));
}
