import { checkOptions } from "../../../core/_checks.ts";
import { resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { FieldOptions } from "../../../core/arithmetic/arithmetic.ts";
import { checkVertices, MAX_VERTICES } from "../_geometry.ts";
import { triangulatePolygon } from "../triangulate_polygon.ts";
import type { Vertices } from "../vertices.ts";
import { checkDegree, signedTriangleTable, tabulate } from "./_table.ts";

/**
 * The integrals of x^m y^n over a simple polygon, convex or not, as `moments[m][n]` for m + n up to `degree`. They are
 * exact in rationals. The degree may be 100, and less for many vertices or in rationals.
 *
 * @example
 * ```ts
 * import { polygonMoments } from "@abscissa/quadrature/rules/plane";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const moments = polygonMoments([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]], 1);
 * assertAlmostEquals(moments[1][0] / moments[0][0], 5 / 6, 1e-15); // the centroid
 * ```
 */
export function polygonMoments<T = number>(
  vertices: Vertices<T>,
  degree: number,
  options: FieldOptions<T> = {},
): T[][] {
  checkOptions(options, ["arithmetic"]);
  const field = resolveField(options), corners = checkVertices(field, vertices, 3, MAX_VERTICES);
  checkDegree(field, degree, corners.length - 2);
  let total = tabulate(degree, () => field.zero);
  for (const triangle of triangulatePolygon(corners.map((p) => p.map((x) => field.toNumber(x))))) {
    const part = signedTriangleTable(field, triangle.map((i) => corners[i]), degree);
    total = total.map((row, m) => row.map((sum, n) => field.add(sum, part[m][n])));
  }
  return total;
}
