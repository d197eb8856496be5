import { checkFunction, outOfRange } from "../../../core/_checks.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checked, twoPi } from "../../_mesh.ts";
import { onInterval, trapezoidSum } from "./_interval.ts";
import type { SingularMeshOptions } from "./options.ts";

/**
 * The trapezoidal rule for the integral of g(x) log|x - at| from a to b, where `at` is an inner node. It takes
 * log(h/2π) for the logarithm there, which leaves an error in h², h³, h⁴ and so on, fit for `richardson` (Sidi,
 * "Comparison of some numerical quadrature formulas for weakly singular periodic Fredholm integral equations", theorem
 * 1).
 *
 * @example
 * ```ts
 * import { logTrapezoid } from "@abscissa/quadrature/singular/interval";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(logTrapezoid(() => 1, -1, 1, { at: 0, panels: 1000 }), -2, 1e-6);
 * ```
 */
export function logTrapezoid<T = number>(
  g: (x: NoInfer<T>) => NoInfer<T>,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  options: SingularMeshOptions<T>,
): NoInfer<T> {
  checkFunction("g", g);
  return onInterval<T>(a, b, options, [], (mesh) => {
    const { field, n, h, at, index, point } = mesh,
      { mul, div, abs, log, from } = field,
      sample = checked(field, "g", g);
    if (!mesh.onNode || index === 0 || index === n) {
      throw outOfRange("at", "an inner node of the mesh", field.toNumber(at));
    }
    const gap = (j: number) => abs(j === index ? div(h, twoPi(field)) : mul(h, from(j - index)));
    return mul(h, trapezoidSum(mesh, (j) => mul(sample(point(j)), log(gap(j)))));
  });
}
