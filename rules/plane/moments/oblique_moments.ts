import { checkChoice, checkOptions, outOfRange } from "../../../core/_checks.ts";
import { checkValue, resolveField } from "../../../core/arithmetic/_resolve.ts";
import type { FieldOptions, Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checkDegree, powers, rightTriangleTable, tabulate } from "./_table.ts";

/** Options of {@linkcode obliqueMoments}. */
export interface ObliqueMomentOptions<T = number> extends FieldOptions<T> {
  /**
   * The sine of the angle between the axes.
   *
   * @default {1}
   */
  sine?: Numeric<NoInfer<T>>;
}

/**
 * The integrals of x^m y^n, as `moments[m][n]` for m + n up to `degree`, where x and y are measured along an element's
 * own axes. The triangle has sides `a` and `b` on those axes, and the parallelogram is |x| <= a, |y| <= b. For moments
 * in Cartesian coordinates use `polygonMoments`.
 *
 * @example
 * ```ts
 * import { obliqueMoments } from "@abscissa/quadrature/rules/plane";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obliqueMoments("parallelogram", 3, 1, 2, { sine: 0.5 })[2][0], 18);
 * ```
 */
export function obliqueMoments<T = number>(
  shape: "triangle" | "parallelogram",
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  degree: number,
  options: ObliqueMomentOptions<T> = {},
): T[][] {
  checkChoice("shape", shape, ["triangle", "parallelogram"]);
  checkOptions(options, ["arithmetic", "sine"]);
  const field = resolveField(options), { mul, div, from } = field;
  const [width, height, sine] = Object.entries({ a, b, sine: options.sine ?? 1 }).map(([name, value]) => {
    const x = checkValue<T>(field, name, value);
    if (field.compare(x, field.zero) <= 0) throw outOfRange(name, "positive", value);
    return x;
  });
  if (field.compare(sine, field.one) > 0) throw outOfRange("sine", "at most 1", options.sine);
  checkDegree(field, degree);
  if (shape === "triangle") return rightTriangleTable(field, width, height, degree, sine);
  const xs = powers(field, width, degree + 1), ys = powers(field, height, degree + 1), factor = mul(from(4), sine);
  return tabulate(
    degree,
    (m, n) => m % 2 + n % 2 > 0 ? field.zero : div(mul(factor, mul(xs[m + 1], ys[n + 1])), from((m + 1) * (n + 1))),
  );
}
