import { checkChoice, checkFinite, outOfRange } from "../../core/_checks.ts";
import { double } from "../../core/arithmetic/double.ts";
import { signedLag, trapezoidWeight } from "../periodic/circle/_circle.ts";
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

/** Options of {@linkcode solveHypersingularEquation}. */
export interface HypersingularEquationOptions<V extends EquationValue = number> extends EquationOptions<V> {
  /**
   * The coefficient C of the finite part.
   *
   * @default {1}
   */
  strength?: EquationCoefficient<V>;
  /**
   * `indirect` averages the integrals at `shift` cells on either side of a node (algorithms 4.2 and 4.3). `collocation`
   * imposes the equation `shift` cells beyond each node (algorithm 4.1), and is of first order.
   *
   * @default {"indirect"}
   */
  method?: "indirect" | "collocation";
  /**
   * Between 0 and 1. Only a sixth makes the indirect method of second order: it cancels the leading errors of the
   * finite part and of a logarithm at once.
   *
   * @default {1 / 6}
   */
  shift?: number;
}

/**
 * Solves C ⨎ φ(t)/sin²((t - s)/2) dt + ∫ K(s, t) φ(t) dt + a(s) φ(s) = g(s) over a period of 2π, by the product
 * trapezoidal rule of Zhang, Wu and Yu.
 *
 * K may have a logarithmic singularity. It is never called on its diagonal and need not be split. For smooth data and a
 * kernel that you can split, {@linkcode solveByKress} is far more accurate.
 *
 * @example
 * ```ts
 * import { solveHypersingularEquation } from "@abscissa/quadrature/singular/equations";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const kernel = (_s: number, _t: number, offset: number) => Math.log(4 * Math.sin(offset / 2) ** 2);
 * const rightSide = (s: number) => -5 * Math.PI * Math.cos(s);
 * const phi = solveHypersingularEquation(kernel, rightSide, { size: 4096, multiplier: Math.PI, convolution: true });
 * assertAlmostEquals(phi.at(1), Math.cos(1), 1e-6);
 * ```
 */
export function solveHypersingularEquation<V extends EquationValue = number>(
  kernel: EquationKernel<V>,
  rightSide: (s: number) => V | number,
  options: HypersingularEquationOptions<V>,
): EquationSolution<V> {
  const grid = new Grid(options, [...EQUATION_KEYS, "strength", "method", "shift"]), { n, h } = grid;
  const isIndirect = checkChoice("method", options.method ?? "indirect", ["indirect", "collocation"]) === "indirect";
  const shift = checkFinite("shift", options.shift ?? 1 / 6), regular = grid.onMesh("kernel", kernel);
  if (!(shift > 0 && shift < 1)) throw outOfRange("shift", "between 0 and 1", shift);
  const strength = coefficientOf("strength", options.strength ?? 1, grid.isConvolution), share = isIndirect ? 0.5 : 1;
  const weights = new Float64Array(n).map((_, lag) => trapezoidWeight(double, h, signedLag(lag, n) - shift));
  return solveSystem(
    grid,
    (i, add) => {
      const c = strength(grid.node(isIndirect ? i : i + shift));
      for (let lag = 0; lag < n; lag++) {
        add(lag, isIndirect ? (weights[lag] + weights[(n - lag) % n]) / 2 : weights[lag], c);
        add(lag, share * h, regular(i, lag, shift));
        if (isIndirect) add(lag, share * h, regular(i, lag, -shift));
      }
    },
    rightSide,
    options,
    isIndirect ? 0 : shift,
  );
}
