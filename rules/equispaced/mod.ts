/**
 * Rules on equally spaced nodes, or with equal weights, and the composite rules with their error control.
 *
 * @module
 */
export { type EqualWeightOptions, equalWeightRule } from "./equal_weight_rule.ts";
export {
  type FourierCoefficients,
  fourierCoefficients,
  type FourierCoefficientsOptions,
} from "./fourier_coefficients.ts";
export { integrateByDoubling, type IntegrateByDoublingOptions } from "./integrate_by_doubling.ts";
export { newtonCotes, type NewtonCotesOptions } from "./newton_cotes.ts";
export { panelsNeeded, type PanelsNeededOptions } from "./panels_needed.ts";
export { trigonometricRule, type TrigonometricRuleOptions } from "./trigonometric_rule.ts";
