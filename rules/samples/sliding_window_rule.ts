import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveField } from "../../core/arithmetic/_resolve.ts";
import type { FieldOptions } from "../../core/arithmetic/arithmetic.ts";
import { rational } from "../../core/arithmetic/rational.ts";
import { convert, makeRule, maxNodes } from "../_rule.ts";
import type { Rule } from "../rule.ts";
import { slidingWindowWeights } from "./sliding_window_weights.ts";

/**
 * The rule of `integrateSamples` as a `Rule` on the nodes 0, 1, .., n - 1, for any `n >= order`. All weights are 1 but
 * for `order` at each end. It is exact to degree `order` when that is odd, and `order - 1` when it is even.
 *
 * @example
 * ```ts
 * import { applyRule, mapRule, slidingWindowRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => x ** 5, mapRule(slidingWindowRule(12, 5), 0, 1)), 1 / 6, 1e-15);
 * ```
 */
export function slidingWindowRule<T = number>(n: number, order: number, options: FieldOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options),
    { end } = slidingWindowWeights(order, { arithmetic: rational }),
    { add, sub, one } = rational;
  const nodes = Array.from({ length: checkInteger("n", n, order, maxNodes(field)) }, (_, i) => field.from(i));
  // The corrections of the two ends may overlap.
  const weights = nodes.map((_, i) =>
    Math.min(i, n - 1 - i) >= order
      ? field.one
      : convert(rational, field, sub(add(end[i] ?? one, end[n - 1 - i] ?? one), one))
  );
  return makeRule(field, nodes, weights, order % 2 === 1 ? order : order - 1, [0, n - 1]);
}
