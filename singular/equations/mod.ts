/**
 * Periodic integral equations with logarithmic, Cauchy, hypersingular and stronger kernels, real or complex. Each
 * solver takes a kernel and a right side, and gives an {@linkcode EquationSolution}.
 *
 * @module
 */
export type {
  EquationCoefficient,
  EquationKernel,
  EquationMeshOptions,
  EquationOptions,
  EquationSolution,
  EquationStatus,
  EquationValue,
} from "./equation.ts";
export { solveByKress, type SplitKernel } from "./solve_by_kress.ts";
export {
  type FirstKindHypersingularOptions,
  type FirstKindHypersingularSolution,
  solveFirstKindHypersingular,
} from "./solve_first_kind_hypersingular.ts";
export { type HypersingularEquationOptions, solveHypersingularEquation } from "./solve_hypersingular_equation.ts";
export { type LogarithmicEquationOptions, solveLogarithmicEquation } from "./solve_logarithmic_equation.ts";
export { solveSupersingularEquation, type SupersingularEquationOptions } from "./solve_supersingular_equation.ts";
