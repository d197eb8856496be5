import { checkFunction } from "../core/_checks.ts";
import { checkReturned } from "../core/arithmetic/_resolve.ts";
import { checkRule, items } from "./_rule.ts";
import { weightedSum } from "./_weighted_sum.ts";
import type { Rule } from "./rule.ts";

/**
 * The sum of `weights[i] * f(nodes[i])`, compensated in doubles. A node of weight zero is not evaluated. One rule gives
 * no error estimate: compare two, or use an integrator.
 *
 * @example
 * ```ts
 * import { applyRule, gaussLegendre, mapRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyRule(Math.sin, mapRule(gaussLegendre(10), 0, Math.PI)), 2, 1e-15);
 * ```
 */
export function applyRule<T = number>(f: (x: T) => T, rule: Rule<T>): T {
  checkFunction("f", f);
  const field = checkRule("rule", rule), nodes = items<T>(rule.nodes);
  return weightedSum(field, items<T>(rule.weights), (i) => checkReturned(field, "f", f(nodes[i]), nodes[i]));
}
