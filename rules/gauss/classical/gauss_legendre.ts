import { checkOptions } from "../../../core/_checks.ts";
import { resolveArithmetic } from "../../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../../core/arithmetic/arithmetic.ts";
import { isDouble, makeRule, MAX_NODES } from "../../_rule.ts";
import type { Rule } from "../../rule.ts";
import { checkSize, polishedRule } from "../_polish.ts";
import { legendreCoefficients } from "./_coefficients.ts";
import { legendreRule } from "./_legendre.ts";

/**
 * The Gauss-Legendre rule of `n` points for the integral of f over [-1, 1], exact to degree 2n - 1.
 *
 * In doubles it costs O(n) and `n` may be 10 million; nodes are within 4e-16 and weights within 1e-14 relative. In
 * other types it costs O(n²), and `n` may be 1,000 (50,000 over the digits, beyond 50 digits).
 *
 * @example
 * ```ts
 * import { applyRule, gaussLegendre } from "@abscissa/quadrature/rules";
 * import { bigFloat } from "@abscissa/quadrature/core/arithmetic";
 * import { assertAlmostEquals, assertStringIncludes } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => x ** 4, gaussLegendre(3)), 2 / 5, 1e-15);
 *
 * const arithmetic = bigFloat(40), { nodes } = gaussLegendre(2, { arithmetic });
 * assertStringIncludes(arithmetic.format(nodes[1]), "57735026918962576450914878050195745564");
 * ```
 */
export function gaussLegendre<T = number>(n: number, options: ArithmeticOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic"]);
  const field = resolveArithmetic(options), inDoubles = legendreRule(checkSize(field, n, 1, MAX_NODES));
  const { nodes, weights } = isDouble(field)
    ? inDoubles as Record<"nodes" | "weights", ArrayLike<unknown>> as Record<"nodes" | "weights", ArrayLike<T>>
    : polishedRule(field, legendreCoefficients(field, n), inDoubles.nodes);
  return makeRule(field, nodes, weights, 2 * n - 1, [-1, 1]);
}
