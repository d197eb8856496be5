/**
 * Ways to find the limit of a sequence, as {@linkcode Accelerator}s, and the functions that apply them to given values.
 *
 * @module
 */
export type { Accelerator, Extrapolated, GenericAccelerator, StepSequence } from "../accelerator.ts";
export { aitken } from "./aitken.ts";
export { eAlgorithm, type ExpansionTerm } from "./e_algorithm.ts";
export { expansionCoefficients, type ExpansionCoefficientsOptions } from "./expansion_coefficients.ts";
export {
  extrapolate,
  type ExtrapolateOptions,
  type ExtrapolationEstimate,
  type SequenceStepOptions,
} from "./extrapolate.ts";
export { levin, type LevinOptions } from "./levin.ts";
export { observedOrder } from "./observed_order.ts";
export { rationalExtrapolation, richardson, type RichardsonOptions, type StepPowerOptions } from "./richardson.ts";
export { type SelfModified, selfModifying, type SelfModifyingAccelerator } from "./self_modifying.ts";
export { wynnEpsilon } from "./wynn_epsilon.ts";
