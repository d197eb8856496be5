import { checkFunction, isList, wrongReturn } from "../../core/_checks.ts";
import { compactCoefficients } from "../periodic/compact/compact_coefficients.ts";
import type { EquationKernel, EquationOptions, EquationSolution, EquationValue } from "./equation.ts";
import { returned } from "./system/_entries.ts";
import { EQUATION_KEYS, Grid } from "./system/_grid.ts";
import { type RowMaker, solveSystem } from "./system/_solve.ts";

/** Options of {@linkcode solveSupersingularEquation}. */
export interface SupersingularEquationOptions<V extends EquationValue = number> extends EquationOptions<V> {
  /**
   * The order m of the kernel's pole, from 1 to 16.
   *
   * @default {3}
   */
  order?: number;
  /**
   * The period.
   *
   * @default {2 * Math.PI}
   */
  period?: number;
  /**
   * U and its first m derivatives in t at t = s, where U = K(s, t) (t - s)ᵐ. Given, they select Sidi's advanced method,
   * which resolves twice the frequencies for order 3. Without them `size` must be a multiple of 2^(⌊m/2⌋ + 1).
   */
  derivatives?: (s: number) => ArrayLike<V | number>;
}

type MeshKernel = ReturnType<Grid["onMesh"]>;

/** The top-level rule. Its k-th midpoint sum lies on the odd multiples of a power of two (equation 6.4). */
function simpleRows(grid: Grid, kernel: MeshKernel, order: number): RowMaker {
  const { sums } = compactCoefficients({ order }), coarsest = 2 ** sums.length;
  grid.checkMultipleOf(coarsest);
  return (i, add) =>
    sums.forEach((weight, k) => {
      const stride = coarsest >> k;
      for (let lag = stride / 2; lag < grid.n; lag += stride) add(lag, weight * stride * grid.h, kernel(i, lag));
    });
}

/**
 * The rule of level 0, with the derivatives of U φ by Leibniz's rule and those of φ from its interpolant (equation
 * 6.8).
 */
function advancedRows(grid: Grid, kernel: MeshKernel, order: number, derivatives: (s: number) => unknown): RowMaker {
  checkFunction("derivatives", derivatives);
  const { n, h } = grid, coefficients = compactCoefficients({ order, level: 0 }).derivatives;
  // In units of the step, so that no power of the period can overflow.
  const stencils = coefficients.map((_, k) =>
    grid.circulant((j) => (k & 2 ? -1 : 1) * (2 * Math.PI * j / n) ** k, k % 2 === 1)
  );
  return (i, add) => {
    const s = grid.node(i), u = derivatives(s);
    if (!isList(u) || u.length <= order) throw wrongReturn("derivatives", u, s, `an array of ${order + 1} values`);
    for (let lag = 1; lag < n; lag++) add(lag, h, kernel(i, lag));
    for (let d = order; d >= 0; d -= 2) {
      for (let k = 0, binomial = 1; k <= d; binomial *= (d - k) / ++k) {
        const weight = coefficients[d] * binomial * Math.PI ** (order - d) * h ** (1 - order + d - k);
        const value = returned("derivatives", u[d - k], s);
        for (let lag = 0; lag < n; lag++) add(lag, weight * stencils[k][lag], value);
      }
    }
  };
}

/**
 * Solves ⨎ K(s, t) φ(t) dt + a(s) φ(s) = g(s) over a period, where K has a pole of any order at t = s, by Sidi's
 * compact rules. It converges exponentially for analytic data. K is never called on its diagonal.
 *
 * Without `derivatives` the rule sends the highest frequency to zero, so an equation of the first kind is `singular`.
 *
 * @example
 * ```ts
 * import { solveSupersingularEquation } from "@abscissa/quadrature/singular/equations";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const kernel = (_s: number, _t: number, y: number) => Math.cos(y / 2) / Math.sin(y / 2) ** 3;
 * const rightSide = (s: number) => Math.cos(s) + 4 * Math.PI * Math.sin(s);
 * const phi = solveSupersingularEquation(kernel, rightSide, { size: 16, multiplier: 1 });
 * assertAlmostEquals(phi.at(1), Math.cos(1), 1e-12);
 * ```
 */
export function solveSupersingularEquation<V extends EquationValue = number>(
  kernel: EquationKernel<V>,
  rightSide: (s: number) => V | number,
  options: SupersingularEquationOptions<V>,
): EquationSolution<V> {
  const grid = new Grid(options, [...EQUATION_KEYS, "order", "period", "derivatives"]);
  const { order = 3, derivatives } = options, onMesh = grid.onMesh("kernel", kernel);
  const rows = derivatives === undefined
    ? simpleRows(grid, onMesh, order)
    : advancedRows(grid, onMesh, order, derivatives);
  return solveSystem(grid, rows, rightSide, options);
}
