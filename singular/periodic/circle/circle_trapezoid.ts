import { checkChoice } from "../../../core/_checks.ts";
import { checkValue } from "../../../core/arithmetic/_resolve.ts";
import type { Numeric } from "../../../core/arithmetic/arithmetic.ts";
import { FieldSum } from "../../../extrapolation/_field.ts";
import { checked, refuseNode } from "../../_mesh.ts";
import { type CircleMesh, circleMesh, signedLag, trapezoidWeight } from "./_circle.ts";
import type { CircleMeshOptions } from "./options.ts";

/** Options of {@linkcode circleTrapezoidWeights}. */
export interface CircleWeightOptions<T = number> extends CircleMeshOptions<T> {
  /**
   * `direct` is of first order, and of second a sixth of a cell from a node. `indirect` interpolates between the two
   * such points around `at`, and is of second order everywhere, the nodes included.
   *
   * @default {"direct"}
   */
  method?: "direct" | "indirect";
}

/** Options of {@linkcode circleTrapezoid}. */
export interface CircleTrapezoidOptions<T = number> extends CircleWeightOptions<T> {
  /** f″ at the singular point. Given, it makes the modified direct rule, of second order anywhere inside a cell. */
  secondDerivative?: Numeric<NoInfer<T>>;
}

/** The weight of the node `lag` cells after the nearest one. */
function weigher<T>({ field, h, at, gap, onNode }: CircleMesh<T>, method: unknown = "direct"): (lag: number) => T {
  const { add, sub, mul, div, from, one } = field;
  const direct = (lag: number, place: T) => trapezoidWeight(field, h, sub(from(lag), place));
  if (checkChoice("method", method, ["direct", "indirect"]) === "direct") {
    return onNode ? refuseNode(field, at) : (lag) => direct(lag, gap);
  }
  // Equation 45, between the superconvergence points on either side.
  const sixths = 6 * field.toNumber(gap), bounds = sixths > 1 ? [1, 5] : sixths < -1 ? [-5, -1] : [-1, 1];
  const [left, right] = bounds.map((k) => div(from(k), from(6))), share = div(sub(gap, left), sub(right, left));
  return (lag) => add(mul(sub(one, share), direct(lag, left)), mul(share, direct(lag, right)));
}

/**
 * The weights of {@linkcode circleTrapezoid}, for use on samples or as a row of a matrix. Weight j belongs to the node
 * j cells after `origin`, or without one, after the left node of the cell that holds `at`.
 *
 * @example
 * ```ts
 * import { circleTrapezoidWeights } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // The finite part of a constant is zero.
 * assertAlmostEquals(circleTrapezoidWeights({ at: 1, origin: 0, panels: 16 }).reduce((sum, w) => sum + w), 0, 1e-13);
 * ```
 */
export function circleTrapezoidWeights<T = number>(options: CircleWeightOptions<T>): T[] {
  const mesh = circleMesh(options, ["method"], "2/3"), weight = weigher(mesh, options.method);
  return Array.from({ length: mesh.n }, (_, j) => weight(signedLag(j - mesh.index, mesh.n)));
}

/**
 * The product trapezoidal rule for the finite part of f(t)/sin²((t - at)/2) over a period of 2π: the exact finite part
 * of the broken line through f at the nodes. After Zhang, Wu and Yu, "The superconvergence of composite trapezoidal
 * rule for Hadamard finite-part integral on a circle and its application".
 *
 * It suits a rough f. For a smooth one {@linkcode periodicFinitePart} is far more accurate.
 *
 * @example
 * ```ts
 * import { circleTrapezoid } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const value = circleTrapezoid(Math.cos, { at: 0, origin: 0, panels: 1000, method: "indirect" });
 * assertAlmostEquals(value, -4 * Math.PI, 1e-4);
 * ```
 */
export function circleTrapezoid<T = number>(
  f: (t: NoInfer<T>) => NoInfer<T>,
  options: CircleTrapezoidOptions<T>,
): NoInfer<T> {
  const mesh = circleMesh(options, ["method", "secondDerivative"], "2/3"), weight = weigher(mesh, options.method);
  const { field, n, h, at, gap } = mesh,
    { add, sub, mul, from } = field,
    sample = checked(field, "f", f),
    sum = new FieldSum(field);
  if (options.secondDerivative !== undefined) {
    if (options.method === "indirect") throw new TypeError("the indirect method takes no secondDerivative");
    // 2 cos(πτ/2) = 2 |sin(π gap)|
    const shape = field.log(field.abs(mul(from(2), field.sin(mul(field.pi, gap)))));
    sum.add(mul(mul(from(4), h), mul(checkValue<T>(field, "secondDerivative", options.secondDerivative), shape)));
  }
  for (let j = 0; j < n; j++) {
    const lag = signedLag(j, n);
    sum.add(mul(weight(lag), sample(add(at, mul(sub(from(lag), gap), h)))));
  }
  return sum.value;
}
