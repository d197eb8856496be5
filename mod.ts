/**
 * Numerical integration, extrapolation and singular integrals, with answers that say truthfully how good they are.
 *
 * @example
 * ```ts
 * import { integrate } from "@abscissa/quadrature";
 * import { assert, assertAlmostEquals } from "@std/assert";
 *
 * const { value, error, converged } = integrate((x) => Math.log(x) / Math.sqrt(x), 0, 1);
 * assert(converged);
 * assertAlmostEquals(value, -4, error);
 * ```
 *
 * @module
 */
export * from "./core/mod.ts";
export * from "./rules/mod.ts";
export * from "./extrapolation/mod.ts";
export * from "./adaptive/mod.ts";
export * from "./singular/mod.ts";
