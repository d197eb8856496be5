import { checkObject, checkOptions } from "../../core/_checks.ts";
import { circleMultiplier } from "../periodic/circle/circle_transform_samples.ts";
import type {
  EquationCoefficient,
  EquationKernel,
  EquationOptions,
  EquationSolution,
  EquationValue,
} from "./equation.ts";
import { coefficientOf } from "./system/_entries.ts";
import { EQUATION_KEYS, Grid } from "./system/_grid.ts";
import { solveSystem } from "./system/_solve.ts";

/** A kernel of period 2π as a sum of parts in y = t - s. Any may be left out. */
export interface SplitKernel<V extends EquationValue = number> {
  /** The coefficient of 1/sin²(y/2), whose integral is a finite part. */
  hypersingular?: EquationCoefficient<V>;
  /** The coefficient of cot(y/2), whose integral is a principal value. */
  cauchy?: EquationCoefficient<V>;
  /** The smooth factor of log(4 sin²(y/2)). It is called on the diagonal too. */
  logarithmic?: EquationKernel<V>;
  /** The smooth rest. It is called on the diagonal too. */
  smooth?: EquationKernel<V>;
}

/**
 * Solves ⨎ K(s, t) φ(t) dt + a(s) φ(s) = g(s) over a period of 2π by Kress's method: each singular part of the kernel
 * is integrated exactly against a trigonometric interpolant. It converges exponentially when the parts are analytic.
 *
 * @example
 * ```ts
 * import { solveByKress } from "@abscissa/quadrature/singular/equations";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const rightSide = (s: number) => -5 * Math.PI * Math.cos(s);
 * const phi = solveByKress({ hypersingular: 1, logarithmic: () => 1 }, rightSide, { size: 8, multiplier: Math.PI });
 * assertAlmostEquals(phi.at(1), Math.cos(1), 1e-14);
 * ```
 */
export function solveByKress<V extends EquationValue = number>(
  kernel: SplitKernel<V>,
  rightSide: (s: number) => V | number,
  options: EquationOptions<V>,
): EquationSolution<V> {
  checkObject("kernel", kernel);
  checkOptions(kernel, ["hypersingular", "cauchy", "logarithmic", "smooth"]);
  const grid = new Grid(options, EQUATION_KEYS), { n, h } = grid;
  const parts: { weights: Float64Array; inRow: (i: number) => (lag: number) => EquationValue }[] = [];
  for (const [name, order] of [["cauchy", 1], ["hypersingular", 2]] as const) {
    if (kernel[name] === undefined) continue;
    const coefficient = coefficientOf(`kernel.${name}`, kernel[name], grid.isConvolution);
    parts.push({
      weights: grid.circulant((k) => circleMultiplier(order, k), order === 1),
      inRow(i) {
        const value = coefficient(grid.node(i));
        return () => value;
      },
    });
  }
  for (const name of ["logarithmic", "smooth"] as const) {
    if (kernel[name] === undefined) continue;
    const factor = grid.onMesh(`kernel.${name}`, kernel[name]);
    const weights = name === "smooth"
      ? new Float64Array(n).fill(h)
      : grid.circulant((k) => k && -2 * Math.PI / Math.abs(k));
    parts.push({ weights, inRow: (i) => (lag) => factor(i, lag) });
  }
  return solveSystem(
    grid,
    (i, add) => {
      for (const { weights, inRow } of parts) {
        const value = inRow(i);
        for (let lag = 0; lag < n; lag++) add(lag, weights[lag], value(lag));
      }
    },
    rightSide,
    options,
  );
}
