import { checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { makeRule, MAX_BOXED_NODES } from "../_rule.ts";
import type { Rule } from "../rule.ts";
import { checkSize } from "./_polish.ts";
import { jacobiRule } from "./classical/_jacobi.ts";

/**
 * The Gauss-Lobatto rule of `n >= 2` points on [-1, 1]: both ends are nodes, and it is exact to degree 2n - 3. Limits
 * are those of `gaussJacobi`. For another weight function see the `fixed` option of `gaussFromRecurrence`.
 *
 * @example
 * ```ts
 * import { gaussLobatto } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const { nodes, weights } = gaussLobatto(3); // Simpson's rule
 * assertEquals([...nodes], [-1, 0, 1]);
 * assertAlmostEquals(weights[1], 4 / 3, 1e-15);
 * ```
 */
export function gaussLobatto<T = number>(n: number, options: ArithmeticOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveArithmetic(options), { mul, div, from, one } = field;
  // The inner nodes are those of Gauss for the weight 1 - x².
  const { nodes, weights, fromLower, fromUpper } = jacobiRule(
    field,
    checkSize(field, n, 2, MAX_BOXED_NODES) - 2,
    one,
    one,
  );
  const end = div(from(2), from(n * (n - 1))), inner = weights.map((w, i) => div(w, mul(fromLower[i], fromUpper[i])));
  return makeRule(field, [from(-1), ...nodes, one], [end, ...inner, end], 2 * n - 3, [-1, 1]);
}
