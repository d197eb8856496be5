import { checkChoice, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { ArithmeticOptions } from "../../core/arithmetic/arithmetic.ts";
import { makeRule, MAX_BOXED_NODES } from "../_rule.ts";
import type { Rule } from "../rule.ts";
import { checkSize } from "./_polish.ts";
import { jacobiRule } from "./classical/_jacobi.ts";

/** Options of {@linkcode gaussRadau}. */
export interface GaussRadauOptions<T = number> extends ArithmeticOptions<T> {
  /**
   * The end that is a node.
   *
   * @default {"lower"}
   */
  fixed?: "lower" | "upper";
}

/**
 * The Gauss-Radau rule of `n` points on [-1, 1]: one end is a node, and it is exact to degree 2n - 2. Limits are those
 * of `gaussJacobi`. For another weight function see the `fixed` option of `gaussFromRecurrence`.
 *
 * @example
 * ```ts
 * import { gaussRadau } from "@abscissa/quadrature/rules/gauss";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const { nodes } = gaussRadau(2);
 * assertEquals(nodes[0], -1);
 * assertAlmostEquals(nodes[1], 1 / 3, 1e-15);
 * ```
 */
export function gaussRadau<T = number>(n: number, options: GaussRadauOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic", "fixed"]);
  const field = resolveArithmetic(options), { div, from } = field;
  const lower = checkChoice("fixed", options.fixed ?? "lower", ["lower", "upper"]) === "lower";
  // The free nodes are those of Gauss for the weight 1 + x.
  const free = jacobiRule(field, checkSize(field, n, 1, MAX_BOXED_NODES) - 1, field.zero, field.one);
  const nodes = [from(-1), ...free.nodes];
  const weights = [div(from(2), from(n * n)), ...free.weights.map((w, i) => div(w, free.fromLower[i]))];
  if (lower) return makeRule(field, nodes, weights, 2 * n - 2, [-1, 1]);
  return makeRule(field, nodes.map((x) => field.neg(x)).reverse(), weights.reverse(), 2 * n - 2, [-1, 1]);
}
