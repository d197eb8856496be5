import { checkChoice, checkInteger, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { chebyshevPoints } from "../_chebyshev_points.ts";
import { makeRule, maxClosedFormNodes } from "../_rule.ts";
import type { Rule } from "../rule.ts";

/** Options of {@linkcode gaussChebyshev} and `fejer`. */
export interface ChebyshevKindOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The nodes are the zeros of the Chebyshev polynomial of this kind: T_n or U_n.
   *
   * @default {1}
   */
  kind?: 1 | 2;
}

/**
 * The Gauss-Chebyshev rule of `n` points on [-1, 1], for the weight 1/sqrt(1 - x²) (first kind) or sqrt(1 - x²)
 * (second), exact to degree 2n - 1. `n` may be a million in doubles, and 10,000 in other types.
 *
 * @example
 * ```ts
 * import { applyRule, gaussChebyshev } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => x * x, gaussChebyshev(2)), Math.PI / 2, 1e-15);
 * assertAlmostEquals(applyRule((x) => x * x, gaussChebyshev(2, { kind: 2 })), Math.PI / 8, 1e-15);
 * ```
 */
export function gaussChebyshev<T = number>(n: number, options: ChebyshevKindOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic", "kind"]);
  const field = resolveArithmetic(options), first = checkChoice("kind", options.kind ?? 1, [1, 2]) === 1;
  const arcs = checkInteger("n", n, 1, maxClosedFormNodes(field)) + (first ? 0 : 1);
  const { nodes, sines } = chebyshevPoints(field, n, arcs), step = field.div(field.pi, field.from(arcs));
  return makeRule(field, nodes, sines.map((s) => first ? step : field.mul(step, field.mul(s, s))), 2 * n - 1, [-1, 1]);
}
