/**
 * Quadrature rules: nodes and weights that can be mapped, composed, tensored and applied, in any number type.
 *
 * @module
 */
export { applyCubature } from "./apply_cubature.ts";
export { applyRule } from "./apply_rule.ts";
export { compositeRule } from "./composite_rule.ts";
export { analyseRule, type RuleAnalysis, type WeightFunctionOptions } from "./interpolatory/analyse_rule.ts";
export { type InterpolatoryOptions, interpolatoryRule } from "./interpolatory/interpolatory_rule.ts";
export { mapRule } from "./map_rule.ts";
export type { RefinementEstimate, RefinementStep } from "./refinement/refinement.ts";
export type { CubatureRule, NumberList, Rule } from "./rule.ts";
export { tensorRule } from "./tensor_rule.ts";
export * from "./equispaced/mod.ts";
export * from "./gauss/mod.ts";
export * from "./measures/mod.ts";
export * from "./nested/mod.ts";
export * from "./plane/mod.ts";
export * from "./samples/mod.ts";
