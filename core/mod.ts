/**
 * What every method shares: the {@linkcode Estimate} that it returns, its tolerances, and the number types.
 *
 * @module
 */
export type { Estimate, Status, ToleranceOptions } from "./estimate.ts";
export type { Formula, GenericFunction } from "./formula.ts";
export * from "./arithmetic/mod.ts";
