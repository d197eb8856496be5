import { checkChoice } from "../../core/_checks.ts";
import { CompensatedSum } from "../../core/_sum.ts";
import type { EquationMeshOptions, EquationSolution, EquationValue } from "./equation.ts";
import { solveCirculant } from "./system/_circulant.ts";
import { Entries } from "./system/_entries.ts";
import { Grid } from "./system/_grid.ts";
import { makeSolution } from "./system/_solution.ts";

/** Options of {@linkcode solveFirstKindHypersingular}. */
export interface FirstKindHypersingularOptions extends EquationMeshOptions {
  /**
   * `spectral` is exact for the trigonometric interpolant of g. `midpoint` is Ge and Li's collocation, on cells centred
   * on the nodes; its error at a node is a series in h², fit for `richardson`.
   *
   * @default {"spectral"}
   */
  method?: "spectral" | "midpoint";
}

/** The result of {@linkcode solveFirstKindHypersingular}. */
export interface FirstKindHypersingularSolution<V extends EquationValue = number> extends EquationSolution<V> {
  /** The mean of g on the nodes, which must be zero. The values solve the equation for g less this. */
  defect: V;
}

function mean(values: Float64Array): number {
  const sum = new CompensatedSum();
  for (const value of values) sum.add(value);
  return sum.value / values.length;
}

/**
 * Solves (1/4π) ⨎ φ(t)/sin²((t - s)/2) dt = g(s) over a period of 2π for the φ of mean zero, by the FFT. A g whose mean
 * is not zero is `incompatible`. The condition number is that on functions of mean zero.
 *
 * @example
 * ```ts
 * import { solveFirstKindHypersingular } from "@abscissa/quadrature/singular/equations";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(solveFirstKindHypersingular((s) => -2 * Math.cos(2 * s), { size: 16 }).at(1), Math.cos(2), 1e-14);
 * assertEquals(solveFirstKindHypersingular(() => 1, { size: 16 }).status, "incompatible");
 * ```
 */
export function solveFirstKindHypersingular<V extends EquationValue = number>(
  rightSide: (s: number) => V | number,
  options: FirstKindHypersingularOptions,
): FirstKindHypersingularSolution<V> {
  const grid = new Grid(options, ["size", "origin", "method"], true), { n } = grid, spectrum = new Entries(n);
  const isSpectral = checkChoice("method", options.method ?? "spectral", ["spectral", "midpoint"]) === "spectral";
  const eigenvalue = (k: number) => isSpectral ? -k : -n / Math.PI * Math.sin(Math.PI * k / n);
  for (let k = 1; k < n; k++) spectrum.re[k] = eigenvalue(Math.min(k, n - k));
  const b = grid.sample(rightSide), solved = solveCirculant(spectrum, 0, b, !!b.im);
  const solution = makeSolution<V>(grid, b, { ...solved, condition: eigenvalue(n >> 1) / eigenvalue(1) }, true);
  return Object.assign(solution, { defect: (b.im ? { re: mean(b.re), im: mean(b.im) } : mean(b.re)) as V });
}
