/**
 * Singular integrals over a period: principal values and finite parts to a tolerance, Sidi's compact rules, product
 * rules for the hypersingular kernel on a circle, and rules for logarithmic kernels.
 *
 * @module
 */
export { circleCauchyIntegral, type CircleCauchyOptions } from "./circle/circle_cauchy_integral.ts";
export { circleMidpoint, type CircleMidpointOptions } from "./circle/circle_midpoint.ts";
export { type CircleTransformOptions, circleTransformSamples } from "./circle/circle_transform_samples.ts";
export {
  circleTrapezoid,
  type CircleTrapezoidOptions,
  circleTrapezoidWeights,
  type CircleWeightOptions,
} from "./circle/circle_trapezoid.ts";
export { circleTrapezoidOnMesh } from "./circle/circle_trapezoid_on_mesh.ts";
export {
  type CircleExtrapolation,
  type CircleExtrapolationOptions,
  extrapolateCircleRule,
} from "./circle/extrapolate_circle_rule.ts";
export type { CircleMeshOptions } from "./circle/options.ts";
export {
  type CompactCoefficients,
  compactCoefficients,
  type CompactLevelOptions,
} from "./compact/compact_coefficients.ts";
export { compactFinitePart, type CompactFinitePartOptions } from "./compact/compact_finite_part.ts";
export { integratePeriodicLog, type PeriodicLogOptions } from "./logarithmic/integrate_periodic_log.ts";
export type { LogKernelOptions, LogRuleName } from "./logarithmic/options.ts";
export { periodicLogRule, type PeriodicLogRuleOptions } from "./logarithmic/periodic_log_rule.ts";
export type { PeriodicIntegrand, PeriodicOptions } from "./options.ts";
export { periodicFinitePart, type PeriodicFinitePartOptions } from "./periodic_finite_part.ts";
export { periodicPrincipalValue, type PeriodicPrincipalValueOptions } from "./periodic_principal_value.ts";
