import { checkValue } from "../../../core/arithmetic/_resolve.ts";
import { FieldSum } from "../../../extrapolation/_field.ts";
import { checked, refuseNode } from "../../_mesh.ts";
import type { HypersingularMidpointOptions } from "../../interval/rules/hypersingular_midpoint.ts";
import { circleMesh, signedLag } from "./_circle.ts";
import type { CircleMeshOptions } from "./options.ts";

/** Options of {@linkcode circleMidpoint}. */
export interface CircleMidpointOptions<T = number> extends CircleMeshOptions<T>, HypersingularMidpointOptions<T> {}

/**
 * The product midpoint rule for the finite part of f(t)/sin²((t - at)/2) over a period of 2π, after Ge and Li,
 * "Extrapolation methods for solving the hypersingular integral equation of the first kind". Without `slope` it
 * converges only if `at` is the middle of a cell, and then its error is a series in h².
 *
 * @example
 * ```ts
 * import { circleMidpoint } from "@abscissa/quadrature/singular/periodic";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(circleMidpoint(Math.cos, { at: 0, panels: 1000 }), -4 * Math.PI, 1e-4);
 * ```
 */
export function circleMidpoint<T = number>(
  f: (t: NoInfer<T>) => NoInfer<T>,
  options: CircleMidpointOptions<T>,
): NoInfer<T> {
  const { field, n, h, at, gap, onNode } = circleMesh(options, ["slope"], "0"),
    { add, sub, mul, div, sin, from, pi } = field;
  const sample = checked(field, "f", f),
    slope = checkValue<T>(field, "slope", options.slope ?? 0),
    sum = new FieldSum(field);
  if (onNode) refuseNode(field, at);
  const offset = (cells: number) => mul(sub(from(cells), gap), h),
    sine = (cells: number) => sin(mul(offset(cells), from(0.5)));
  for (let j = 0; j < n; j++) {
    // The weight is a difference of cotangents, here without the cancellation.
    const lag = signedLag(j, n);
    sum.add(div(sample(add(at, offset(lag + 0.5))), mul(sine(lag), sine(lag + 1))));
  }
  const correction = div(mul(mul(from(4), pi), slope), field.tan(mul(pi, gap)));
  return add(mul(mul(from(2), sin(mul(h, from(0.5)))), sum.value), correction);
}
