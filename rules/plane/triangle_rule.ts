import { checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { CubatureRule } from "../rule.ts";
import { checkVertices } from "./_geometry.ts";
import { collapsedRule } from "./_product.ts";
import type { CollapsedRuleOptions, Vertices } from "./vertices.ts";

/**
 * A product rule collapsed onto a triangle at its first vertex, with positive weights. By default it has k² points
 * inside the triangle and total degree 2k - 1.
 *
 * @example
 * ```ts
 * import { applyCubature, triangleRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const rule = triangleRule([[0, 0], [1, 0], [0, 1]], 2);
 * assertAlmostEquals(applyCubature(([x, y]) => x * x * y, rule), 1 / 60, 1e-16);
 * ```
 */
export function triangleRule<T = number>(
  vertices: Vertices<T>,
  k: number,
  options: CollapsedRuleOptions<T> = {},
): CubatureRule<T> {
  checkOptions(options, ["arithmetic", "family", "collapse"]);
  return collapsedRule([checkVertices(resolveArithmetic(options), vertices, 3)], k, options);
}
