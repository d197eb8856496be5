import { checkAbove, checkChoice, checkOptions } from "../../../core/_checks.ts";
import { resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { Field, FieldOptions } from "../../../core/arithmetic/arithmetic.ts";
import { checkVertices } from "../_geometry.ts";
import type { Vertices } from "../vertices.ts";
import { checkDegree, powers, signedTriangleTable, tabulate, withPositiveArea } from "./_table.ts";

/**
 * Options of {@linkcode triangleMoments}. The equations are those of Debongnie, "L'intégration dans les éléments
 * finis".
 */
export interface TriangleMomentOptions<T = number> extends FieldOptions<T> {
  /**
   * - `"sweep"`: a recurrence over the vertices, O(1) an entry. Nothing cancels within one quadrant.
   * - `"base"`: equation 1.17, for a triangle that starts at the origin and runs along the x axis.
   * - `"sides"`: the areas under the three sides, equation 1.1. It cancels catastrophically under a steep side.
   *
   * @default {"sweep"}
   */
  method?: "sweep" | "base" | "sides";
  /**
   * For `"sides"`: a side steeper than this is taken as vertical, which trades its cancellation for the sliver under
   * it.
   */
  maxSlope?: number;
}

function fromBase<T>(field: Field<T>, [origin, [x2, y2], [x3, y3]]: T[][], degree: number): T[][] {
  const { add, mul, div, from, one } = field;
  if ([...origin, y2].some((x) => field.magnitude(x) !== 0)) {
    throw new RangeError('vertices must start [0, 0], [x, 0] for the method "base"');
  }
  const base = powers(field, x2, degree + 1), apex = powers(field, x3, degree), height = powers(field, y3, degree + 1);
  // rising[m][n] is (m + n)!/m!.
  const rising = tabulate<T>(degree + 2, (m, n, table) => n === 0 ? one : mul(table[m][n - 1], from(m + n)));
  return tabulate(degree, (m, n) => {
    let sum = field.zero;
    for (let j = 0; j <= m; j++) {
      sum = add(sum, mul(mul(base[m + 1 - j], apex[j]), div(rising[j][n], rising[m][n + 2])));
    }
    return mul(height[n + 1], sum);
  });
}

/** The integrals between the x axis and the line y = slope x + intercept, from p to q. */
function underSide<T>(field: Field<T>, p: T[], q: T[], degree: number, maxSlope: number): T[][] {
  const { add, sub, mul, div, from, zero } = field, run = sub(q[0], p[0]), slope = div(sub(q[1], p[1]), run);
  if (field.magnitude(run) === 0 || field.magnitude(slope) > maxSlope) return tabulate(degree, () => zero);
  const [slopes, intercepts, starts, ends] = [slope, sub(p[1], mul(slope, p[0])), p[0], q[0]].map((x) =>
    powers(field, x, degree + 2)
  );
  return tabulate(degree, (m, n) => {
    let sum = zero;
    for (let k = 0, binomial = field.one; k <= n + 1; binomial = div(mul(binomial, from(n + 1 - k)), from(++k))) {
      const span = div(sub(ends[m + k + 1], starts[m + k + 1]), from(m + k + 1));
      sum = add(sum, mul(mul(binomial, mul(slopes[k], intercepts[n + 1 - k])), span));
    }
    return div(sum, from(n + 1));
  });
}

/**
 * The integrals of x^m y^n over a triangle, as `moments[m][n]` for m + n up to `degree`, which may be 100 (64 in
 * rationals, where they are exact).
 *
 * @example
 * ```ts
 * import { triangleMoments } from "@abscissa/quadrature/rules/plane";
 * import { rational } from "@abscissa/quadrature/core/arithmetic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(String(triangleMoments([[0, 0], [1, 0], [0, 1]], 3, { arithmetic: rational })[2][1]), "1/60");
 * ```
 */
export function triangleMoments<T = number>(
  vertices: Vertices<T>,
  degree: number,
  options: TriangleMomentOptions<T> = {},
): T[][] {
  checkOptions(options, ["arithmetic", "method", "maxSlope"]);
  const field = resolveField(options), corners = checkVertices(field, vertices, 3);
  const method = checkChoice("method", options.method ?? "sweep", ["sweep", "base", "sides"]);
  const maxSlope = options.maxSlope === undefined ? Infinity : checkAbove("maxSlope", options.maxSlope, 0);
  checkDegree(field, degree, method === "sweep" ? 1 : 4);
  if (method === "sweep") return withPositiveArea(field, signedTriangleTable(field, corners, degree));
  if (method === "base") return withPositiveArea(field, fromBase(field, corners, degree));
  const sides = corners.map((p, i) => underSide(field, corners[(i + 1) % 3], p, degree, maxSlope));
  return withPositiveArea(
    field,
    tabulate(degree, (m, n) => sides.reduce((sum, side) => field.add(sum, side[m][n]), field.zero)),
  );
}
