/**
 * Rules that contain smaller ones: Kronrod, Patterson and the optimal extension of any rule, Clenshaw-Curtis, Fejér and
 * tanh-sinh, with the automatic integrators on Patterson's rules.
 *
 * @module
 */
export { clenshawCurtis } from "./clenshaw_curtis.ts";
export { extendRule, type ExtendRuleOptions, type RuleExtension } from "./extend_rule.ts";
export { fejer } from "./fejer.ts";
export { gaussKronrod } from "./gauss_kronrod.ts";
export {
  type CubicSubstitutionOptions,
  integrateByCubicSubstitution,
} from "./patterson/integrate_by_cubic_substitution.ts";
export { integratePatterson, type IntegratePattersonOptions } from "./patterson/integrate_patterson.ts";
export type { NestedRule } from "./nested_rule.ts";
export { patterson } from "./patterson/patterson.ts";
export { tanhSinh, type TanhSinhOptions } from "./tanh_sinh.ts";
