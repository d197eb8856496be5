/**
 * Integration against binomial measures. The measure of parameter alpha lives on [0, 1], has mass 1, and gives the
 * right half of every dyadic interval the share alpha of that interval's mass. At 1/2 it is length; otherwise it has no
 * density.
 *
 * @module
 */
export { binomialNullRules, type NullRuleOptions, type NullRules } from "./adaptive/binomial_null_rules.ts";
export {
  type BinomialEstimate,
  integrateBinomial,
  type IntegrateBinomialOptions,
} from "./adaptive/integrate_binomial.ts";
export {
  integrateBinomialUniform,
  type IntegrateBinomialUniformOptions,
} from "./adaptive/integrate_binomial_uniform.ts";
export { type BinomialErrorBound, binomialErrorBound } from "./binomial_error_bound.ts";
export { binomialMass } from "./binomial_mass.ts";
export { binomialMoments } from "./binomial_moments.ts";
export { binomialRule, type BinomialRuleName } from "./binomial_rule.ts";
export { type CompositeBinomialOptions, compositeBinomialRule } from "./composite_binomial_rule.ts";
export { gaussBinomial } from "./gauss_binomial.ts";
