import { checkOptions, outOfRange } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkValues } from "../_rule.ts";
import { mapRule } from "../map_rule.ts";
import type { CubatureRule } from "../rule.ts";
import { MAX_DIMENSION, tensorRule } from "../tensor_rule.ts";
import { checkProductSize, isLobatto, unitRule } from "./_product.ts";
import type { ProductRuleOptions } from "./vertices.ts";

/**
 * The Gauss or Lobatto product rule on the box from `lower` to `upper`, in any dimension, exact to degree 2k - 1 in
 * each variable. Like every rule on a shape, it may have a million points.
 *
 * @example
 * ```ts
 * import { applyCubature, boxRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(applyCubature(([x, y, z]) => (x * y * z) ** 3, boxRule([0, 0, 0], [1, 1, 2], 2)), 1 / 4, 1e-15);
 * ```
 */
export function boxRule<T = number>(
  lower: ArrayLike<Numeric<NoInfer<T>>>,
  upper: ArrayLike<Numeric<NoInfer<T>>>,
  k: number,
  options: ProductRuleOptions<T> = {},
): CubatureRule<T> {
  checkOptions(options, ["arithmetic", "family"]);
  const field = resolveArithmetic(options), lobatto = isLobatto(options);
  const from = checkValues(field, "lower", lower, 1, MAX_DIMENSION),
    to = checkValues(field, "upper", upper, 1, MAX_DIMENSION);
  if (to.length !== from.length) throw outOfRange("upper", `an array of length ${from.length}, like lower`, upper);
  checkProductSize(k, lobatto, 1, from.length);
  const unit = unitRule(field, k, lobatto);
  return tensorRule(from.map((a, axis) => mapRule(unit, a, to[axis])));
}
