import { checkChoice, checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { makeRule, MAX_BOXED_NODES } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { checkSize } from "../_polish.ts";
import { jacobiRule } from "./_jacobi.ts";
import { checkExponent, checkNoOverflow } from "./_mass.ts";
import { gaussLegendre } from "./gauss_legendre.ts";

/** Options of {@linkcode gaussJacobi}. */
export interface NormalisedWeightOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * Divides the weight function by its integral, so that the rule gives a mean. It cannot then overflow.
   *
   * @default {false}
   */
  normalised?: boolean;
}

/**
 * The Gauss-Jacobi rule of `n` points for the integral of (1 - x)^alpha (1 + x)^beta f(x) over [-1, 1], exact to degree
 * 2n - 1. The exponents lie above -1 and at most at 1e9. In doubles it costs O(n), and `n` may be a million; other
 * types have the limits of `gaussLegendre`. Weights too small for a double are 0, and ones too large are refused.
 *
 * @example
 * ```ts
 * import { applyRule, gaussJacobi } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // The integral of x sqrt((1 + x)/(1 - x))
 * assertAlmostEquals(applyRule((x) => x, gaussJacobi(4, -0.5, 0.5)), Math.PI / 2, 1e-14);
 * ```
 */
export function gaussJacobi<T = number>(
  n: number,
  alpha: Numeric<NoInfer<T>>,
  beta: Numeric<NoInfer<T>>,
  options: NormalisedWeightOptions<T> = {},
): Rule<T> {
  checkOptions(options, ["arithmetic", "normalised"]);
  const field = resolveArithmetic(options),
    normalised = checkChoice("normalised", options.normalised ?? false, [true, false]);
  checkSize(field, n, 1, MAX_BOXED_NODES);
  const a = checkExponent(field, "alpha", alpha), b = checkExponent(field, "beta", beta);
  if (field.magnitude(a) + field.magnitude(b) === 0 && !normalised) return gaussLegendre(n, { arithmetic: field });
  const { nodes, weights } = jacobiRule(field, n, a, b, normalised);
  if (field.compare(a, b) >= 0) checkNoOverflow(field, weights, "alpha", alpha);
  else checkNoOverflow(field, weights, "beta", beta);
  return makeRule(field, nodes, weights, 2 * n - 1, [-1, 1]);
}
