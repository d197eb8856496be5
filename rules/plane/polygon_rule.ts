import { checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../core/arithmetic/arithmetic.ts";
import { checkValues } from "../_rule.ts";
import type { CubatureRule } from "../rule.ts";
import { checkVertices, cross, MAX_VERTICES } from "./_geometry.ts";
import { Outline } from "./_outline.ts";
import { collapsedRule } from "./_product.ts";
import { triangulatePolygon } from "./triangulate_polygon.ts";
import type { CollapsedRuleOptions, Vertices } from "./vertices.ts";

/** Options of {@linkcode polygonRule}. */
export interface PolygonRuleOptions<T = number> extends CollapsedRuleOptions<T> {
  /**
   * A point that sees the whole boundary, such as any inside a convex polygon. The triangles then fan out from it and
   * collapse there, which keeps the polygon's symmetry. By default they are those of `triangulatePolygon`, two fewer.
   */
  centre?: ArrayLike<Numeric<NoInfer<T>>>;
}

/**
 * The rule of `triangleRule` on each triangle of a simple polygon, convex or not. Weights are positive and no point
 * lies outside. By default the total degree is 2k - 1.
 *
 * @example
 * ```ts
 * import { applyCubature, polygonRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const ell = polygonRule([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]], 2);
 * assertAlmostEquals(applyCubature(([x, y]) => x * y, ell), 4 - 9 / 4, 1e-14);
 * ```
 */
export function polygonRule<T = number>(
  vertices: Vertices<T>,
  k: number,
  options: PolygonRuleOptions<T> = {},
): CubatureRule<T> {
  checkOptions(options, ["arithmetic", "family", "collapse", "centre"]);
  const field = resolveArithmetic(options), corners = checkVertices(field, vertices, 3, MAX_VERTICES);
  const rounded = corners.map((p) => p.map((x) => field.toNumber(x)));
  if (options.centre === undefined) {
    return collapsedRule(triangulatePolygon(rounded).map((triangle) => triangle.map((i) => corners[i])), k, options);
  }
  const centre = checkValues(field, "centre", options.centre, 2, 2), { ring } = new Outline(rounded);
  const fan = ring.map((i, at) => [centre, corners[i], corners[ring[(at + 1) % ring.length]]]);
  const turns = fan.map(([p, q, r]) => field.toNumber(cross(field, p, q, r))),
    straight = 16 * field.epsilon * Math.max(...turns);
  const hidden = turns.findIndex((turn) => turn < -straight);
  if (hidden >= 0) {
    throw new RangeError(`centre must see every side from inside, but not that at vertices[${ring[hidden]}]`);
  }
  return collapsedRule(fan.filter((_, at) => turns[at] !== 0), k, options);
}
