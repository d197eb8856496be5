import { outOfRange } from "../core/_checks.ts";
import { checkRules, items, makeCubatureRule, MAX_BOXED_NODES } from "./_rule.ts";
import type { CubatureRule, Rule } from "./rule.ts";

/** Beyond this, even two nodes a direction are more than a product rule can visit. */
export const MAX_DIMENSION = 32;

/**
 * The product of one rule for each coordinate, a rule on the box of their domains. The last coordinate varies fastest.
 * It may have a million points; `applyCubature` takes larger products without storing them.
 *
 * @example
 * ```ts
 * import { applyCubature, gaussLegendre, mapRule, tensorRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const box = tensorRule([mapRule(gaussLegendre(2), 0, 1), mapRule(gaussLegendre(2), 0, 2)]);
 * assertAlmostEquals(applyCubature(([x, y]) => x * y ** 3, box), 2, 1e-15);
 * ```
 */
export function tensorRule<T = number>(rules: readonly Rule<T>[]): CubatureRule<T> {
  const field = checkRules("rules", rules, MAX_DIMENSION);
  const size = rules.reduce((product, rule) => product * rule.nodes.length, 1);
  if (size > MAX_BOXED_NODES) throw outOfRange("the number of points of rules", `at most ${MAX_BOXED_NODES}`, size);
  let points: T[][] = [[]], weights = [field.one];
  for (const rule of rules) {
    points = points.flatMap((point) => Array.from(items<T>(rule.nodes), (x) => [...point, x]));
    weights = weights.flatMap((weight) => Array.from(items<T>(rule.weights), (w) => field.mul(weight, w)));
  }
  return makeCubatureRule(field, points, weights, Math.min(...rules.map((rule) => rule.degree)));
}
