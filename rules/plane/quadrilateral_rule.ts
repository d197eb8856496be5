import { checkOptions } from "../../core/_checks.ts";
import { resolveArithmetic } from "../../core/arithmetic/_resolve.ts";
import { items, makeCubatureRule } from "../_rule.ts";
import type { CubatureRule } from "../rule.ts";
import { between, checkVertices, cross } from "./_geometry.ts";
import { boxRule } from "./box_rule.ts";
import type { ProductRuleOptions, Vertices } from "./vertices.ts";

/**
 * The Gauss or Lobatto product rule carried to a convex quadrilateral by the bilinear map, exact to total degree 2k -
 * 2, or 2k - 1 on a parallelogram. For one that is not convex use `polygonRule`.
 *
 * @example
 * ```ts
 * import { applyCubature, quadrilateralRule } from "@abscissa/quadrature/rules";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const rule = quadrilateralRule([[0, 0], [2, 0], [1, 1], [0, 1]], 2);
 * assertAlmostEquals(applyCubature(([, y]) => y * y, rule), 5 / 12, 1e-15);
 * ```
 */
export function quadrilateralRule<T = number>(
  vertices: Vertices<T>,
  k: number,
  options: ProductRuleOptions<T> = {},
): CubatureRule<T> {
  checkOptions(options, ["arithmetic", "family"]);
  const field = resolveArithmetic(options), corners = checkVertices(field, vertices, 4);
  // The Jacobian is linear, and at a corner it is the cross product of the two sides: it rides along as a third
  // coordinate.
  const turns = corners.map((p, i) => cross(field, p, corners[(i + 1) % 4], corners[(i + 3) % 4]));
  const sizes = turns.map((turn) => field.toNumber(turn)),
    straight = 16 * field.epsilon * Math.max(...sizes.map(Math.abs));
  if (Math.min(...sizes) < -straight && Math.max(...sizes) > straight) {
    throw new RangeError("vertices must be those of a convex quadrilateral, in order; polygonRule takes other shapes");
  }
  const [p1, p2, p3, p4] = corners.map((p, i) => [...p, field.abs(turns[i])]),
    square = boxRule([0, 0], [1, 1], k, options);
  const images = square.points.map(([u, v]) => between(field, between(field, p1, p2, u), between(field, p4, p3, u), v));
  const weights = images.map((image, i) => field.mul(image[2], items<T>(square.weights)[i]));
  const parallelogram = turns.every((turn) => field.compare(turn, turns[0]) === 0);
  return makeCubatureRule(field, images.map((image) => image.slice(0, 2)), weights, 2 * k - (parallelogram ? 1 : 2));
}
