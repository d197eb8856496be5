import { checkChoice, checkFunction } from "../../../core/_checks.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { checked, refuseNode } from "../../_mesh.ts";
import { type IntervalMesh, onInterval, trapezoidSum } from "./_interval.ts";
import type { SingularMeshOptions } from "./options.ts";

/** Options of {@linkcode cauchyTrapezoid}. */
export interface CauchyTrapezoidOptions<T = number> extends SingularMeshOptions<T> {
  /**
   * - `none` ignores the pole, and converges only if that is the middle of a cell.
   * - `cotangent` is Li and Yu's modified rule, of second order at any distance from the nodes, but not beside an end.
   * - `subtraction` takes g(at) out of g and integrates it exactly. It is of second order beside an end too.
   *
   * @default {"cotangent"}
   */
  correction?: "none" | "cotangent" | "subtraction";
}

/**
 * The modified rule on the constant 1. A node that is very `close` cancels against the cotangent, and both are left
 * out.
 */
function ruleOnConstant<T>(mesh: IntervalMesh<T>, close: boolean): T {
  const { field, place, index, gap, n } = mesh, { add, sub, mul, div, tan, from, pi, one, zero } = field;
  const cancels = close && index > 0 && index < n;
  const sum = trapezoidSum(mesh, (j) => cancels && j === index ? zero : div(one, sub(from(j), place)));
  // π cot πθ - 1/θ = -π²θ/3 + O(θ³)
  return add(sum, cancels ? div(mul(mul(pi, pi), gap), from(-3)) : div(pi, tan(mul(pi, gap))));
}

/**
 * The trapezoidal rule for the principal value of the integral of g(x)/(x - at) from a to b, after Li and Yu, "Error
 * expansion of classical trapezoidal rule for computing Cauchy principal value integral".
 *
 * With a correction, the error at a fixed `at` is a series in h², so `richardson` applies. For a value to a tolerance
 * use `finitePart` with order 1.
 *
 * @example
 * ```ts
 * import { cauchyTrapezoid } from "@abscissa/quadrature/singular/interval";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const value = cauchyTrapezoid((x) => x, -1, 1, { at: 0.3, panels: 1000 });
 * assertAlmostEquals(value, 2 + 0.3 * Math.log(0.7 / 1.3), 1e-6);
 * ```
 */
export function cauchyTrapezoid<T = number>(
  g: (x: NoInfer<T>) => NoInfer<T>,
  a: Numeric<NoInfer<T>>,
  b: Numeric<NoInfer<T>>,
  options: CauchyTrapezoidOptions<T>,
): NoInfer<T> {
  checkFunction("g", g);
  return onInterval<T>(a, b, options, ["correction"], (mesh) => {
    const { field, n, h, at, place, index, gap, point } = mesh, { add, sub, mul, div, from } = field;
    const correction = checkChoice("correction", options.correction ?? "cotangent", [
      "none",
      "cotangent",
      "subtraction",
    ]);
    const sample = checked(field, "g", g);
    if (correction === "none") {
      if (mesh.onNode) refuseNode(field, at);
      return trapezoidSum(mesh, (j) => div(sample(point(j)), sub(from(j), place)));
    }
    // Closer than this, a quotient of differences loses more to rounding than a central difference of that width.
    const width = Math.cbrt(field.epsilon), close = field.magnitude(gap) < width, central = sample(at);
    const smooth = trapezoidSum(mesh, (j) => {
      if (!close || j !== index) return div(sub(sample(point(j)), central), sub(from(j), place));
      const middle = mul(add(at, point(j)), from(0.5)), step = mul(h, from(width));
      const left = j === 0 ? middle : sub(middle, step), right = j === n ? middle : add(middle, step);
      return div(mul(h, sub(sample(right), sample(left))), sub(right, left));
    });
    const constant = correction === "cotangent"
      ? ruleOnConstant(mesh, close)
      : field.log(div(sub(from(n), place), place));
    return add(smooth, mul(central, constant));
  });
}
