import { checkChoice, checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { makeRule, MAX_BOXED_NODES } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { checkSize } from "../_polish.ts";
import { laguerreRule } from "./_laguerre.ts";
import { checkExponent, checkNoOverflow } from "./_mass.ts";
import type { NormalisedWeightOptions } from "./gauss_jacobi.ts";

/** Options of {@linkcode gaussLaguerre} and `gaussHermite`. */
export interface GaussDecayOptions<T = number> extends NormalisedWeightOptions<T> {
  /**
   * Multiplies each weight by exp(x) (Laguerre) or exp(x²) (Hermite), for an f that carries its own decay. The product
   * is formed directly, so it is accurate even where the plain weight underflows.
   *
   * @default {false}
   */
  scaled?: boolean;
}

/** Checks the options that Laguerre's and Hermite's rules share. */
export function checkDecayOptions<T>(options: GaussDecayOptions<T>): { scaled: boolean; normalised: boolean } {
  checkOptions(options, ["arithmetic", "normalised", "scaled"]);
  return {
    scaled: checkChoice("scaled", options.scaled ?? false, [true, false]),
    normalised: checkChoice("normalised", options.normalised ?? false, [true, false]),
  };
}

/**
 * The Gauss-Laguerre rule of `n` points for the integral of x^alpha exp(-x) f(x) over [0, ∞), exact to degree 2n - 1.
 * Limits are those of `gaussJacobi`. From about 190 points the last weights underflow to 0 in doubles, and for `alpha`
 * above about 170 they overflow, which is refused unless they are `normalised`.
 *
 * @example
 * ```ts
 * import { applyRule, gaussLaguerre } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => x ** 5, gaussLaguerre(3)), 120, 1e-12);
 * assertAlmostEquals(applyRule((x) => Math.exp(-x / 9), gaussLaguerre(300, 0, { scaled: true })), 9, 1e-12);
 * ```
 */
export function gaussLaguerre<T = number>(
  n: number,
  alpha: Numeric<NoInfer<T>> = 0,
  options: GaussDecayOptions<T> = {},
): Rule<T> {
  const { scaled, normalised } = checkDecayOptions(options), field = resolveArithmetic(options);
  checkSize(field, n, 1, MAX_BOXED_NODES);
  const { nodes, weights } = laguerreRule(field, n, checkExponent(field, "alpha", alpha), scaled, normalised);
  checkNoOverflow(field, weights, "alpha", alpha);
  return makeRule(field, nodes, weights, scaled ? -1 : 2 * n - 1, [0, Infinity]);
}
