import { checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { chebyshevPoints } from "../_chebyshev_points.ts";
import { makeRule } from "../_rule.ts";
import { checkSize } from "../gauss/_polish.ts";
import type { Rule } from "../rule.ts";
import { cosineWeights } from "./_cosine_weights.ts";

/** The most points of a rule that is built by a Fourier transform. */
export const MAX_TRANSFORM_NODES = 2_097_153;

/**
 * The Clenshaw-Curtis rule of `n` points on [-1, 1]: the nodes are cos(kπ/(n - 1)), ends included, so the rule of 2n -
 * 1 points contains it. One point gives the midpoint rule. It is exact to degree n for odd n, and n - 1 for even n. In
 * doubles it costs O(n log n), for `n` up to 2^21 + 1; other types have the limits of `gaussLegendre`.
 *
 * @example
 * ```ts
 * import { applyRule, clenshawCurtis } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule(Math.exp, clenshawCurtis(17)), 2 * Math.sinh(1), 1e-15);
 * ```
 */
export function clenshawCurtis<T = number>(n: number, options: ArithmeticOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveArithmetic(options), arcs = checkSize(field, n, 1, MAX_TRANSFORM_NODES) - 1, odd = n % 2 === 1;
  if (n === 1) return makeRule(field, [field.zero], [field.from(2)], 1, [-1, 1]);
  const weights = cosineWeights(field, n, arcs, 0, odd ? arcs * arcs - 1 : ((arcs - 1) ** 2 - 1) / 2);
  weights[0] = weights[arcs] = field.div(field.one, field.from(arcs * arcs - (odd ? 1 : 0)));
  return makeRule(field, chebyshevPoints(field, n, arcs).nodes, weights, odd ? n : n - 1, [-1, 1]);
}
