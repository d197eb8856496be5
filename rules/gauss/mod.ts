/**
 * Gauss rules: the classical families, rules for any weight, and the orthogonal polynomials behind them.
 *
 * @module
 */
export { gaussHermite } from "./classical/gauss_hermite.ts";
export { gaussJacobi, type NormalisedWeightOptions } from "./classical/gauss_jacobi.ts";
export { type GaussDecayOptions, gaussLaguerre } from "./classical/gauss_laguerre.ts";
export { gaussLegendre } from "./classical/gauss_legendre.ts";
export { gaussFromMoments, type GaussFromMomentsOptions } from "./custom/gauss_from_moments.ts";
export { gaussFromRecurrence, type GaussFromRecurrenceOptions } from "./custom/gauss_from_recurrence.ts";
export { gaussFromWeight, type GaussFromWeightOptions, type WeightRule } from "./custom/gauss_from_weight.ts";
export { type ChebyshevKindOptions, gaussChebyshev } from "./gauss_chebyshev.ts";
export { gaussLobatto } from "./gauss_lobatto.ts";
export { gaussLog } from "./gauss_log.ts";
export { gaussRadau, type GaussRadauOptions } from "./gauss_radau.ts";
export { integrateGaussLegendre, type IntegrateGaussLegendreOptions } from "./integrate_gauss_legendre.ts";
export {
  classicalRecurrence,
  type ClassicalRecurrenceOptions,
  type ClassicalWeight,
} from "./orthogonal/classical_recurrence.ts";
export type { Recurrence } from "./orthogonal/recurrence.ts";
export { recurrenceFromMoments, type RecurrenceFromMomentsOptions } from "./orthogonal/recurrence_from_moments.ts";
export { recurrenceFromRule } from "./orthogonal/recurrence_from_rule.ts";
export { bisectPolynomial, type PolynomialZero } from "./polynomials/bisect_polynomial.ts";
export { gramPolynomial } from "./polynomials/gram_polynomial.ts";
export { orthogonalCoefficients } from "./polynomials/orthogonal_coefficients.ts";
export { type OrthogonalPolynomialOptions, orthogonalPolynomials } from "./polynomials/orthogonal_polynomials.ts";
export { type RodriguesOptions, rodriguesPolynomial } from "./polynomials/rodrigues_polynomial.ts";
export { type ZeroPrecisionOptions, type ZeroSensitivity, zeroSensitivity } from "./polynomials/zero_sensitivity.ts";
export { type ParametrisedZero, type ZeroAmplification, zeroAmplification } from "./polynomials/zero_amplification.ts";
