import { checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions, Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkFiniteDomain, maxClosedFormNodes, mergedRule } from "../_rule.ts";
import type { Rule } from "../rule.ts";
import { reach, tanhSinhPoint } from "./_tanh_sinh.ts";

/** Options of {@linkcode tanhSinh}. */
export interface TanhSinhOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The interval. Nodes can come much closer to an end at 0 than to any other, so put a singularity there.
   *
   * @default {[-1, 1]}
   */
  domain?: readonly [Numeric<NoInfer<T>>, Numeric<NoInfer<T>>];
}

/**
 * The tanh-sinh rule of `n >= 2` points, for an f that is analytic inside the interval and may be singular at its ends,
 * which are not nodes. The points reach as far out as suits x^(-1/2), and as the numbers can tell them from the ends;
 * any that round to one number are merged. Once n is large enough for that reach, 150 in doubles, the rule of 2n - 1
 * points contains it. No polynomial is integrated exactly. `n` may be a million in doubles, and 10,000 in other types.
 *
 * @example
 * ```ts
 * import { applyRule, tanhSinh } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => 1 / Math.sqrt(x), tanhSinh(65, { domain: [0, 1] })), 2, 1e-14);
 * ```
 */
export function tanhSinh<T = number>(n: number, options: TanhSinhOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic", "domain"]);
  const field = resolveArithmetic(options), { add, sub, mul, div, from, epsilon } = field;
  checkInteger("n", n, 2, maxClosedFormNodes(field));
  const [a, b] = checkFiniteDomain(field, options.domain ?? [-1, 1]), length = sub(b, a);
  // The tail beyond T, exp(-π e^T/4), equals the error of the step 2T/n, about exp(-π² n/(4T)), when T e^T = π n.
  let balanced = Math.log(Math.PI * n);
  for (let i = 0; i < 8; i++) balanced = Math.log(Math.PI * n / balanced);
  const [below, above] = [a, b].map((end) => {
    const resolved = Math.log(epsilon) + Math.log(field.magnitude(div(end, length)));
    return Math.min(balanced, reach(Math.min(Math.max(resolved, 2 * Math.log(epsilon)), -1)));
  });
  const step = div(add(from(below), from(above)), from(n - 1)), nodes = [], weights = [];
  for (let i = 0; i < n; i++) {
    const t = div(sub(mul(from(above), from(i)), mul(from(below), from(n - 1 - i))), from(n - 1)),
      point = tanhSinhPoint(field, t);
    nodes.push(field.toNumber(t) < 0 ? add(a, mul(length, point.below)) : sub(b, mul(length, point.above)));
    weights.push(mul(mul(length, step), point.slope));
  }
  return mergedRule(field, nodes, weights, -1, [a, b]);
}
