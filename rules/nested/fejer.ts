import { checkChoice, checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import { chebyshevPoints } from "../_chebyshev_points.ts";
import { makeRule } from "../_rule.ts";
import { checkSize } from "../gauss/_polish.ts";
import type { ChebyshevKindOptions } from "../gauss/gauss_chebyshev.ts";
import type { Rule } from "../rule.ts";
import { cosineWeights } from "./_cosine_weights.ts";
import { MAX_TRANSFORM_NODES } from "./clenshaw_curtis.ts";

/**
 * Fejér's first or second rule of `n` points for the integral of f over [-1, 1]. Neither evaluates the ends. The first
 * is contained in the rule of 3n points, the second in that of 2n + 1. Degree, cost and limits are those of
 * `clenshawCurtis`.
 *
 * @example
 * ```ts
 * import { applyRule, fejer } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule((x) => x ** 6, fejer(7, { kind: 2 })), 2 / 7, 1e-15);
 * ```
 */
export function fejer<T = number>(n: number, options: ChebyshevKindOptions<T> = {}): Rule<T> {
  checkOptions(options, ["arithmetic", "kind"]);
  const field = resolveArithmetic(options), first = checkChoice("kind", options.kind ?? 1, [1, 2]) === 1;
  const arcs = checkSize(field, n, 1, MAX_TRANSFORM_NODES) + (first ? 0 : 1), last = arcs >> 1;
  const weights = first
    ? cosineWeights(field, n, arcs, 0.5, 2 * last * last - 0.5)
    : cosineWeights(field, n, arcs, 1, 2 * last - 1);
  return makeRule(field, chebyshevPoints(field, n, arcs).nodes, weights, n % 2 === 1 ? n : n - 1, [-1, 1]);
}
