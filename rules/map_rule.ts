import { checkValue } from "../core/arithmetic/_resolve.ts";
import type { Numeric } from "../core/arithmetic/arithmetic.ts";
import { outOfRange } from "../core/_checks.ts";
import { affineCopier } from "./_affine.ts";
import { checkRule, items, makeRule } from "./_rule.ts";
import type { Rule } from "./rule.ts";

/**
 * Moves a rule to the interval from `a` to `b`. Its weight function moves along: Gauss-Jacobi's (1 - t)^α becomes
 * (2 (b - x)/(b - a))^α. With `a > b` the weights change sign. A rule on [c, ∞) can be shifted to [a, ∞).
 *
 * @example
 * ```ts
 * import { gaussLegendre, mapRule } from "@abscissa/quadrature/rules";
 * import { assertEquals } from "@std/assert";
 *
 * const { nodes, weights } = mapRule(gaussLegendre(1), 2, 8);
 * assertEquals([nodes[0], weights[0]], [5, 6]);
 * ```
 */
export function mapRule<T = number>(rule: Rule<T>, a: Numeric<NoInfer<T>>, b: Numeric<NoInfer<T>>): Rule<T> {
  const field = checkRule("rule", rule), [lower, upper] = rule.domain;
  const halfLine = field.magnitude(lower) < Infinity && field.toNumber(upper) === Infinity;
  const from = checkValue(field, "a", a), to = checkValue(field, "b", b, halfLine);
  if (halfLine) {
    if (field.toNumber(to) !== Infinity) throw outOfRange("b", "Infinity for a rule on a half line", b);
    const nodes = Array.from(items<T>(rule.nodes), (x) => field.add(from, field.sub(x, lower)));
    return makeRule(field, nodes, Array.from(items<T>(rule.weights)), rule.degree, [from, to]);
  }
  const { nodes, weights } = affineCopier(field, rule)(from, to);
  if (field.compare(nodes[0], nodes[nodes.length - 1]) > 0) {
    nodes.reverse();
    weights.reverse();
  }
  return makeRule(field, nodes, weights, rule.degree, [from, to]);
}
